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
    using var screen = Screen.Open(
        new ScreenOptions { Mouse = MouseTracking.Buttons, Focus = true, KeyReleases = true, ReportFeatures = true });
    screen.Title = "ManagedCurses showcase";
    screen.CursorVisibility = CursorVisibility.Hidden;
    var desk = new Desk(screen);
    while (true)
    {
        desk.Show();
        switch (screen.ReadEvent())
        {
            case InputEndedEvent:
                return 0;
            case FeaturesEvent:
                // Emoji may be narrower now that the terminal has said how it measures them.
                desk.DrawCards();
                break;
            case ResizeEvent resize:
                desk.Arrange();
                desk.Input.Add(resize);
                break;
            case var input when desk.Input.IsOpen:
                desk.Input.Add(input);
                break;
            case KeyEvent { Text: "q" }:
                return 0;
            case KeyEvent { Text: "i" }:
                desk.Input.Open();
                break;
            case KeyEvent { Text: "c" }:
                screen.CopyToClipboard(screen.Snapshot().ToString());
                break;
            case KeyEvent { Text: "t" }:
                desk.NextTheme();
                break;
            case KeyEvent { Text: "d" }:
                desk.NextDialect();
                break;
        }
    }
}
catch (TerminalException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
