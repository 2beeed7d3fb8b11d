// The same window before a new background, and after it in each dialect. Any key quits.
using ManagedCurses;

using var screen = Screen.Open();
screen.CursorVisibility = CursorVisibility.Hidden;
screen.Root.Stage();

Dialect?[] dialects = [null, Dialect.Ncurses, Dialect.Svr4, Dialect.XOpen];
foreach ((int index, Dialect? dialect) in dialects.Index())
{
    int left = 1 + (index * 20);
    screen.Root.Write(0, left, dialect?.ToString() ?? "Before", new Style { Attributes = TextAttributes.Bold });
    screen.Root.Stage();

    using Window window = screen.CreateWindow(rows: 6, columns: 18, top: 1, left);
    window.Write(1, 1, "plain");
    window.Write(2, 1, "underlined", new Style { Attributes = TextAttributes.Underline });
    window.Write(3, 1, "reverse    bar", new Style { Attributes = TextAttributes.Reverse });
    window.Write(4, 1, "own colours", new Style { Foreground = Color.Yellow, Background = Color.Indexed(88) });
    if (dialect is not null)
    {
        screen.Dialect = dialect.Value;
        window.SetBackground(new Cell('.', new Style { Foreground = Color.White, Background = Color.Indexed(24) }));
    }

    window.Stage();
}

screen.Update();
while (screen.ReadEvent() is not (KeyEvent or InputEndedEvent))
{
    screen.Update();
}
