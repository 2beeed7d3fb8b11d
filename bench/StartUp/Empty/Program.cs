// What the runtime alone costs at start-up.
return 0;
