namespace ManagedCurses.Tests.Support;

/// <summary>Windows on memory terminals, and assertions that state a screen as rows of text.</summary>
internal static class Windows
{
    public static Screen OpenScreen(int rows, int columns) =>
        Screen.Open(new MemoryTerminal(rows, columns), TerminalDescription.BuiltIn("xterm-256color"));

    /// <summary>The root window of a new screen, which holds nothing that needs disposing.</summary>
    public static Window Blank(int rows, int columns) => OpenScreen(rows, columns).Root;

    public static Window Filled(params string[] rows)
    {
        Window window = Blank(rows.Length, rows[0].EnumerateRunes().Sum(rune => new Cell(rune).Width));
        foreach ((int row, string text) in rows.Index())
        {
            window.Write(row, 0, text);
        }

        window.Move(0, 0);
        return window;
    }

    public static void AssertRows(Window window, params string[] rows) =>
        Assert.Equal(rows, Enumerable.Range(0, window.Rows).Select(window.GetText));

    public static void AssertRows(Screen screen, params string[] rows) =>
        Assert.Equal(rows, screen.Snapshot().ToString().Split('\n'));

    public static void AssertCursor(Window window, int row, int column) =>
        Assert.Equal((row, column), (window.CursorRow, window.CursorColumn));

    public static Style Colors(Color foreground, Color background = default, TextAttributes attributes = default) =>
        new() { Foreground = foreground, Background = background, Attributes = attributes };

    public static Style With(TextAttributes attributes) => new() { Attributes = attributes };
}
