using ManagedCurses;
using Showcase;

if (Console.IsOutputRedirected)
{
    using var headless = Screen.Open(new MemoryTerminal(rows: 24, columns: 80));
    new Desk(headless).Stage();
    headless.Update();
    using var utf8 = new StreamWriter(Console.OpenStandardOutput());
    utf8.WriteLine(headless.Snapshot());
    return 0;
}

try
{
    using var screen = Screen.Open(Desk.Options);
    var desk = new Desk(screen);
    do
    {
        desk.Stage();
        screen.Update();
    }
    while (desk.Handle(screen.ReadEvent()));

    return 0;
}
catch (TerminalException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
