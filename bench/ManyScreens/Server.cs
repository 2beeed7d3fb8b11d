using ManagedCurses;

namespace ManyScreens;

/// <summary>The server's side of one connection. It fills the screen with each short text that is pasted.</summary>
internal sealed class Server(Stream stream)
{
    public const int Rows = 24;
    public const int Columns = 80;
    public const string Type = "xterm-256color";

    private static readonly ScreenOptions Options = new() { MaximumRows = 50, MaximumColumns = 160 };

    public StreamTerminal Terminal { get; } = new(stream, Rows, Columns, Type);

    public bool IsRefreshing { get; private set; }

    public int Resizes { get; private set; }

    public static void Fill(Window window, string text)
    {
        for (int row = 0; row < window.Rows; row++)
        {
            window.Move(row, 0);
            for (int column = 0; column < window.Columns; column += text.Length)
            {
                window.Write(text, new Style { Foreground = Color.Indexed(row + 16) });
            }
        }
    }

    public async Task ServeAsync()
    {
        await using Screen screen = await Screen.OpenAsync(Terminal, Options);
        await foreach (InputEvent input in screen.ReadEventsAsync())
        {
            switch (input)
            {
                case PasteEvent { Text.Length: > 0 and <= Columns } paste:
                    Fill(screen.Root, paste.Text);
                    break;
                case KeyEvent { Key: Key.Character } key:
                    screen.Root.Write(0, 0, key.Text);
                    break;
                case ResizeEvent:
                    Fill(screen.Root, $"resize {++Resizes} ");
                    break;
                default:
                    continue;
            }

            IsRefreshing = true;
            await screen.Root.RefreshAsync();
            IsRefreshing = false;
        }
    }
}
