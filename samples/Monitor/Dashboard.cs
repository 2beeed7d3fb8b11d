using ManagedCurses;

namespace ProcessMonitor;

/// <summary>All that the monitor shows. Each frame is drawn anew, and leaves the areas that the mouse may hit.</summary>
internal sealed class Dashboard(string command)
{
    private static readonly Style Heading = new() { Foreground = Color.Black, Background = Color.Cyan };
    private static readonly Style Inverse = new() { Attributes = TextAttributes.Reverse };
    private static readonly (string Name, Func<Job, object> Value)[] Columns =
        [("PID", job => job.Id), ("CPU%", job => Math.Round(job.Load)), ("MB", job => job.Megabytes), ("Name", job => job.Name)];

    private readonly TextField _filter = new() { Placeholder = "Type to filter. Tab sorts, Shift+Up scrolls back, Esc quits." };
    private readonly StyledText _output = new();
    private readonly Area[] _columns = new Area[Columns.Length];
    private Job[] _all = [], _shown = [];
    private Area _list, _pane;
    private int _sort = 1, _selected, _top, _linesBack, _lastPage;
    private bool _hasChosen;

    public async Task Follow(TextReader output)
    {
        char[] piece = new char[4096];
        while (await output.ReadAsync(piece) is > 0 and int length)
        {
            lock (_output)
            {
                (_output.Length > 10_000_000 ? _output.Clear() : _output).AppendAnsi(piece.AsSpan(0, length));
            }
        }
    }

    /// <summary>Acts on an event, and tells whether the monitor goes on.</summary>
    public bool Handle(InputEvent? input)
    {
        int step = input switch
        {
            KeyEvent { Key: Key.Up or Key.Down } key => key.Key == Key.Up ? -1 : 1,
            KeyEvent { Key: Key.PageUp or Key.PageDown } key => key.Key == Key.PageUp ? -_list.Rows : _list.Rows,
            MouseEvent { Action: MouseAction.WheelUp or MouseAction.WheelDown } it => it.Action == MouseAction.WheelUp ? -3 : 3,
            _ => 0,
        };
        bool inPane = input is KeyEvent { Modifiers: KeyModifiers.Shift } || (input is MouseEvent over && _pane.Contains(over));
        (_selected, _linesBack) = inPane ? (_selected, _linesBack - step) : (_selected + step, _linesBack);
        _hasChosen |= step != 0 && !inPane;
        if (input is MouseEvent { Action: MouseAction.Press } click)
        {
            (_selected, _hasChosen) = _list.Contains(click, out int row, out _) ? (_top + row, true) : (_selected, _hasChosen);
            _sort = Array.FindIndex(_columns, area => area.Row(0).Contains(click)) is >= 0 and int column ? column : _sort;
        }

        _sort = input is KeyEvent { Key: Key.Tab } ? (_sort + 1) % Columns.Length : _sort;
        _all = input is JobsEvent sample ? sample.Jobs : _all;
        _ = input is not null && _filter.Handle(input);

        // The selection stays on a chosen process while the order changes. Until there is one, it stays at the top.
        int? id = _shown is [] || !_hasChosen ? null : _shown[Math.Clamp(_selected, 0, _shown.Length - 1)].Id;
        IEnumerable<Job> found = _all.Where(job => job.Name.Contains(_filter.Text, StringComparison.OrdinalIgnoreCase));
        _shown = [.. _sort is 1 or 2 ? found.OrderByDescending(Columns[_sort].Value) : found.OrderBy(Columns[_sort].Value)];
        _selected = Math.Max(Array.FindIndex(_shown, job => job.Id == id), 0);
        return input is not (KeyEvent { Key: Key.Escape } or InputEndedEvent);
    }

    public void Draw(Area whole)
    {
        whole.Erase();
        var (upper, lower, status) = whole.SplitRows(Length.Fill(2, minimum: 4), Length.Fill(), 1);
        var (left, right) = upper.SplitColumns(Length.Fill(2, minimum: 30), Length.Fill(maximum: 40));
        DrawList(left.DrawBorder($"{_shown.Length} processes"));
        Area details = right.Inset(left: -1).DrawBorder("Details", join: true).Inset(0, 1);
        if (_shown.ElementAtOrDefault(_selected) is { } job)
        {
            details.WriteWrapped(new StyledText(job.Name, new Style { Attributes = TextAttributes.Bold }).Append(
                $"\nProcess {job.Id} has run since {job.Started:g}. It has used {job.Time.TotalSeconds:F1} s of CPU time."));
        }

        _pane = lower.Inset(top: -1).DrawBorder(command, join: true);
        lock (_output)
        {
            int lastPage = Math.Max(_pane.MeasureWrapped(_output).Rows - _pane.Rows, 0);
            _linesBack = _linesBack > 0 ? Math.Clamp(_linesBack + lastPage - _lastPage, 0, lastPage) : 0;
            _lastPage = lastPage;
            _pane.WriteWrapped(_output, firstLine: lastPage - _linesBack);
        }

        _filter.Draw(status);
    }

    private void DrawList(Area area)
    {
        (Area header, _list) = area.SplitRows(1, Length.Fill());
        area.SplitColumns([8, 7, 7, Length.Fill()], _columns);
        _top = Math.Max(Math.Min(Math.Min(_top, _selected), _shown.Length - _list.Rows), Math.Max(_selected - _list.Rows + 1, 0));
        foreach ((int index, (string name, Func<Job, object> value)) in Columns.Index())
        {
            (Area cells, Alignment side) = (_columns[index].Inset(right: 1), name == "Name" ? Alignment.Left : Alignment.Right);
            cells.Write(0, 0, name, index == _sort ? Inverse : null, side);
            foreach ((int row, Job job) in _shown.Skip(_top).Take(_list.Rows).Index())
            {
                cells.Write(1 + row, 0, $"{value(job)}", alignment: side, ellipsis: true);
            }
        }

        header.Restyle(Heading);
        _list.Row(_selected - _top).Restyle(Inverse);
    }
}
