<!-- Code that the compiler cannot tell is never run. Each type that is kept costs every program memory when it starts. -->
<linker>
  <!-- The engine for RegexOptions.NonBacktracking, which TYPE_REGEXP does not ask for. -->
  <assembly fullname="System.Text.RegularExpressions">
    <type fullname="System.Text.RegularExpressions.Symbolic.SymbolicRegexRunnerFactory">
      <method signature="System.Void .ctor(System.Text.RegularExpressions.RegexTree,System.Text.RegularExpressions.RegexOptions,System.TimeSpan)" body="remove" />
      <method signature="System.Text.RegularExpressions.RegexRunner CreateInstance()" body="remove" />
    </type>
  </assembly>
  <!-- Writing in the background, and with it tasks, timers and the thread pool. The C library's writes all block. -->
  <assembly fullname="ManagedCurses">
    <type fullname="ManagedCurses.Screens.FrameSender">
      <method signature="System.Threading.Tasks.ValueTask SendAsync(ManagedCurses.Rendering.OutputBuffer,System.Threading.CancellationToken)" body="remove" />
    </type>
    <type fullname="ManagedCurses.Terminals.TerminalLease">
      <method signature="System.Threading.Tasks.Task`1&lt;System.Boolean&gt; WriteInBackground(System.Byte[],System.Boolean)" body="remove" />
      <method signature="System.Threading.Tasks.ValueTask`1&lt;System.Boolean&gt; WriteEvenIfReleasedAsync(System.ReadOnlyMemory`1&lt;System.Byte&gt;)" body="remove" />
    </type>
  </assembly>

  <!-- The runtime's handling of signals, which needs a thread. C/signals.h does that job here. -->
  <assembly fullname="System.Private.CoreLib">
    <type fullname="System.Runtime.InteropServices.PosixSignalRegistration">
      <method signature="System.Runtime.InteropServices.PosixSignalRegistration Create(System.Runtime.InteropServices.PosixSignal,System.Action`1&lt;System.Runtime.InteropServices.PosixSignalContext&gt;)" body="remove" />
    </type>
  </assembly>
</linker>
