using ManagedCurses;

namespace Showcase;

/// <summary>The showcase's screen: four cards on a patterned desk, between two bars.</summary>
/// <remarks>It neither reads nor refreshes, so it suits a loop that blocks and one that awaits, as in samples/Web.</remarks>
internal sealed class Desk
{
    private static readonly (int Rows, int Columns, int Top, int Left)[] Places =
        [(10, 39, 2, 2), (10, 39, 3, 38), (9, 38, 11, 5), (9, 38, 12, 40)];

    private readonly Screen _screen;
    private readonly Window[] _cards;
    private readonly Window _title;
    private readonly Window _keys;
    private readonly InputPage _input;
    private int _theme;

    public Desk(Screen screen)
    {
        _screen = screen;
        screen.Title = "ManagedCurses showcase";
        screen.CursorVisibility = CursorVisibility.Hidden;
        _cards = [.. Places.Select(place => Stacked(place.Rows, place.Columns))];
        (_title, _keys) = (Stacked(1, 1), Stacked(1, 1));
        _input = new InputPage(screen, new Panel(screen.CreateWindow(InputPage.Rows, InputPage.Columns)) { IsVisible = false });
        ApplyTheme();
        DrawCards();
        Arrange();

        Window Stacked(int rows, int columns) => new Panel(screen.CreateWindow(rows, columns)).Window;
    }

    /// <summary>What the screen should be opened with.</summary>
    public static ScreenOptions Options { get; } =
        new() { Mouse = MouseTracking.Buttons, Focus = true, KeyReleases = true, ReportFeatures = true };

    private Theme Theme => Theme.All[_theme];

    /// <summary>Acts on an event, and tells whether the showcase goes on.</summary>
    public bool Handle(InputEvent input)
    {
        switch (input)
        {
            case InputEndedEvent:
                return false;
            case FeaturesEvent:
                // Emoji may be narrower now that the terminal has said how it measures them.
                DrawCards();
                break;
            case ResizeEvent:
                Arrange();
                _input.Add(input);
                break;
            case var _ when _input.IsOpen:
                _input.Add(input);
                break;
            case KeyEvent { Text: "q" }:
                return false;
            case KeyEvent { Text: "i" }:
                _input.Open();
                break;
            case KeyEvent { Text: "c" }:
                _screen.CopyToClipboard(_screen.Snapshot().ToString());
                break;
            case KeyEvent { Text: "t" }:
                NextTheme();
                break;
            case KeyEvent { Text: "d" }:
                NextDialect();
                break;
        }

        return true;
    }

    /// <summary>Prepares the next frame, for the screen's next update to send.</summary>
    public void Stage()
    {
        var bold = new Style { Attributes = TextAttributes.Bold };
        _title.Erase();
        _title.Write(0, 2, "ManagedCurses", bold);
        _title.Write("  curses for .NET, with no native curses underneath");

        _keys.Erase();
        (string, string)[] keys = _input.IsOpen
            ? [("Esc", "twice: back")]
            : [("t", $"theme: {Theme.Name}"), ("d", $"dialect: {_screen.Dialect}"), ("i", "input"), ("c", "copy"), ("q", "quit")];
        foreach ((string key, string action) in keys)
        {
            _keys.Write("  ");
            _keys.Write($" {key} ", bold with { Attributes = TextAttributes.Bold | TextAttributes.Reverse });
            _keys.Write($" {action} ");
        }

        _screen.StagePanels();
    }

    /// <summary>Changes the theme through the backgrounds alone, so that the dialect decides what becomes of the text.</summary>
    private void NextTheme()
    {
        _theme = (_theme + 1) % Theme.All.Length;
        ApplyTheme();
    }

    private void NextDialect()
    {
        _screen.Dialect = _screen.Dialect == Dialect.XOpen ? Dialect.Ncurses : _screen.Dialect + 1;
        DrawCards();
    }

    private void Arrange()
    {
        (int top, int left) = (Math.Max((_screen.Rows - 24) / 2, 0), Math.Max((_screen.Columns - 80) / 2, 0));
        foreach ((Window card, var place) in _cards.Zip(Places))
        {
            card.Reposition(top + place.Top, left + place.Left);
        }

        _input.Window.Reposition(top + 2, left + 2);
        _title.Resize(1, _screen.Columns);
        _keys.Resize(1, _screen.Columns);
        _keys.Reposition(_screen.Rows - 1, 0);
    }

    private void ApplyTheme()
    {
        _screen.Root.SetBackground(Theme.Desk);
        _input.Window.SetBackground(Theme.Cards[0]);
        _title.SetBackground(Theme.Bar);
        _keys.SetBackground(Theme.Bar);
        foreach ((Window card, Cell background) in _cards.Zip(Theme.Cards))
        {
            card.SetBackground(background);
        }
    }

    private void DrawCards()
    {
        Cards.Attributes(_cards[0]);
        Cards.Backgrounds(_cards[1], _screen.Dialect);
        Cards.WideText(_cards[2]);
        Cards.Gradient(_cards[3]);
    }
}
