using ManagedCurses;
using Showcase;

if (Console.IsOutputRedirected)
{
    using var headless = Screen.Open(new MemoryTerminal(rows: 24, columns: 80));
    new Desk(headless).Show();
    using var utf8 = new StreamWriter(Console.OpenStandardOutput());
    utf8.WriteLine(headless.Snapshot());
    return 0;
}

try
{
    using var screen = Screen.Open();
    screen.CursorVisibility = CursorVisibility.Hidden;
    var desk = new Desk(screen);
    while (true)
    {
        desk.Show();
        switch (screen.ReadEvent())
        {
            case KeyEvent { Text: "q" } or InputEndedEvent:
                return 0;
            case KeyEvent { Text: "t" }:
                desk.NextTheme();
                break;
            case KeyEvent { Text: "d" }:
                desk.NextDialect();
                break;
            case ResizeEvent:
                desk.Arrange();
                break;
        }
    }
}
catch (TerminalException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
