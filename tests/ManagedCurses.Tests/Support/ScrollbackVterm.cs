namespace ManagedCurses.Tests.Support;

/// <summary>libvterm with a history. It cuts rows that become too long.</summary>
internal sealed class ScrollbackVterm : IScrollbackTerminal
{
    public ScrollbackVterm(int rows = 1, int columns = 1, bool isUtf8 = true) => Screen = Open(rows, columns, isUtf8);

    public VirtualTerminal Screen { get; private set; }

    public bool Reflows => false;

    public void Reset(int rows, int columns)
    {
        Screen.Dispose();
        Screen = Open(rows, columns, isUtf8: true);
    }

    public void Resize(int rows, int columns) => Screen.Resize(rows, columns);

    public string Feed(byte[] bytes)
    {
        Screen.Feed(bytes);
        return Screen.TakeReplies();
    }

    public Scrollback Look() => new(
        [.. Screen.History.Concat(Screen.Text).Select(text => new Scrollback.Row(text, Wraps: false))], Screen.History.Count,
        Screen.History.Count + Screen.Cursor.Row, Screen.Cursor.Column, Screen.ShowsCursor);

    public void Dispose() => Screen.Dispose();

    private static VirtualTerminal Open(int rows, int columns, bool isUtf8)
    {
        var screen = new VirtualTerminal(rows, columns, isUtf8);
        screen.KeepHistory();
        return screen;
    }
}
