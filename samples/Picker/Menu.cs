using ManagedCurses;

namespace Picker;

/// <summary>The prompt and the list of matches.</summary>
internal sealed class Menu
{
    private static readonly Style Match = new() { Foreground = Color.Green, Attributes = TextAttributes.Bold };

    private readonly TextField _field = new();
    private Found _found = new(new Pattern(""), [], 0, 0, IsLast: false);
    private int _selected;
    private int _top;
    private bool _isChosen;

    public string Query => _field.Text;

    public Line? Choice { get; private set; }

    public bool HasLostInput { get; private set; }

    /// <summary>Acts on an event, and tells whether the menu goes on.</summary>
    public bool Handle(InputEvent input)
    {
        switch (input)
        {
            case KeyEvent { Key: Key.Escape } or InputEndedEvent:
                HasLostInput = input is InputEndedEvent;
                return false;
            case Found found:
                (_selected, _found) = (found.Pattern.Query == _found.Pattern.Query ? _selected : 0, found);
                break;
            case KeyEvent { Key: Key.Enter }:
                _isChosen = true;
                break;
            case KeyEvent { Key: Key.Up or Key.Down } key:
                _selected = Math.Max(Math.Min(_selected + (key.Key == Key.Up ? -1 : 1), _found.Best.Length - 1), 0);
                break;
            case var _ when _field.Handle(input):
                _isChosen = false;
                break;
        }

        // Enter may come before the search has caught up with the keys, or with the input.
        bool isCurrent = _found.Pattern.Query == Query && (_found.Best is not [] || _found.IsLast);
        Choice = _isChosen && isCurrent && _found.Best is not [] ? _found.Best[_selected] : null;
        return !(_isChosen && isCurrent);
    }

    public void Draw(Area whole)
    {
        whole.Erase();
        var (prompt, list) = whole.SplitRows(1, Length.Fill());
        _top = Math.Max(Math.Min(_top, _selected), _selected - Math.Max(list.Rows, 1) + 1);
        foreach ((int row, Line line) in _found.Best.Skip(_top).Take(list.Rows).Index())
        {
            list.Write(row, 0, _top + row == _selected ? "▌" : "", Match);
            list.Write(row, 2, _found.Pattern.Highlight(line.Text, Match), ellipsis: true);
        }

        string count = $"{_found.Matches}/{_found.Lines}{(_found.IsLast ? "" : "…")}";
        var (counter, field) = prompt.SplitColumns(Math.Min(count.Length + 3, prompt.Columns / 2), Length.Fill());
        counter.Write(0, 0, $"{count} > ", new Style { Attributes = TextAttributes.Dim });
        _field.Draw(field);
    }
}
