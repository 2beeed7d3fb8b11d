using System.Text;

namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>The life of one inline screen at random, from the shell's last line to its next prompt.</summary>
internal sealed class RandomSession : IDisposable
{
    private const int Steps = 8;

    private readonly Random _random;
    private readonly RandomContent _content;
    private readonly IScrollbackTerminal _emulator;
    private readonly ExpectedHistory _history;
    private readonly InlineRig _rig;
    private readonly Queue<(string Shown, int LogLength)> _queued = [];
    private readonly bool _reads;
    private readonly bool _erases;
    private readonly bool _isIdentified;
    private bool _showsCursor;

    // The emulator's size, which the screen may not know yet.
    private (int Rows, int Columns) _size;

    public RandomSession(IScrollbackTerminal emulator, string name, int seed)
    {
        (_emulator, _random) = (emulator, new Random(seed));
        (_content, _history) = (new RandomContent(_random), new ExpectedHistory(emulator.Reflows));
        _size = (RandomHeight(), _random.Next(6, 31));
        emulator.Reset(_size.Rows, _size.Columns);
        PlayShell();
        (_reads, _erases) = (_random.Next(3) > 0, _random.Next(3) == 0);
        var options = new ScreenOptions { InlineRows = _random.Next(1, 7), EraseOnExit = _erases };
        _rig = new InlineRig(emulator, new MemoryTerminal(_size.Rows, _size.Columns, name), options)
        {
            Answers = _random.Next(4) > 0,
        };
        _rig.Note($"{_size}, reads: {_reads}, answers: {_rig.Answers}");
        (_showsCursor, _isIdentified) = (_reads, _rig.Answers && name != "linux");
    }

    public string Log => _rig.Log;

    public void Run(bool resizes)
    {
        Draw();
        SettleAndCheck();
        for (int step = 0; step < Steps; step++)
        {
            if (!resizes || _random.Next(2) == 0)
            {
                Act();
            }
            else if (!Resize())
            {
                return;
            }

            SettleAndCheck();
        }

        End();
    }

    public void Dispose()
    {
        _content.Dispose();
        _rig.Dispose();
    }

    // With one row, libvterm keeps no history.
    private int RandomHeight() => _random.Next(_emulator is ScrollbackVterm ? 2 : 1, 13);

    private void PlayShell()
    {
        string[] lines = [.. Enumerable.Range(0, _random.Next(2 * _size.Rows)).Select(index => $"old{index}")];
        string unfinished = _random.Next(3) == 0 ? new string('u', _random.Next(1, _size.Columns + 1)) : "";
        _emulator.Feed(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\r\n")) + unfinished));
        foreach (string line in unfinished == "" ? lines : [.. lines, unfinished])
        {
            _history.Add(line, _size.Columns);
        }
    }

    private void Act()
    {
        switch (_random.Next(8))
        {
            case 0:
                _rig.Screen.InlineRows = _random.Next(1, 9);
                break;
            case 1 when _reads:
                _showsCursor = !_showsCursor;
                _rig.Screen.CursorVisibility = _showsCursor ? CursorVisibility.Normal : CursorVisibility.Hidden;
                break;
            case 2:
                WriteLines();
                _rig.Wait(20);
                return;
            case 3 or 4:
                WriteLines();
                break;
        }

        Draw();
    }

    private void Draw()
    {
        _content.Draw(_rig.Screen);
        _rig.Show();
    }

    private void WriteLines()
    {
        for (int count = _random.Next(1, 5); count > 0; count--)
        {
            (StyledText text, string shown) = _content.Line(_size.Columns);
            _rig.Screen.WriteAbove(text);
            _queued.Enqueue((shown, Log.Length));
        }
    }

    // Lines can wait through a resize. They go out when the rows are next erased, and are wrapped at the width of that time.
    private void ExpectPrintedLines(bool all)
    {
        while (_queued.TryPeek(out var line) && (all || Log.IndexOf("[J", line.LogLength, StringComparison.Ordinal) >= 0))
        {
            _history.Add(_queued.Dequeue().Shown, _size.Columns);
        }
    }

    /// <summary>Resizes the emulator once or more. The screen learns of each size at once or late, and may draw before.</summary>
    /// <returns>False if the emulator has itself spoilt its lines.</returns>
    private bool Resize()
    {
        Queue<(int Rows, int Columns)> untold = [];
        (bool hasLostRows, bool hasNarrowed) = (false, false);
        (int leastRows, int mostColumns) = (1, int.MaxValue);
        for (int left = _random.Next(3) == 0 ? _random.Next(1, 4) : 0; left >= 0; left--)
        {
            (int Rows, int Columns) former = _size;
            if (!ResizeEmulator(leastRows, mostColumns))
            {
                return false;
            }

            untold.Enqueue(_size);
            hasLostRows |= _size.Rows < former.Rows;

            // With no answers, the screen cannot know that rows above its cursor have wrapped.
            _history.AcceptsStaleRows |= _showsCursor && _emulator.Reflows && !_rig.Answers && _size.Columns < former.Columns;

            // Nor does it know that libvterm wraps none, and so fears for its cursor if the terminal widens again unseen.
            hasNarrowed |= _size.Columns < former.Columns;
            _history.AcceptsStaleRows |= _showsCursor && hasNarrowed && _size.Columns > former.Columns && !_isIdentified;
            if (_random.Next(4) == 0)
            {
                Race(Act, hasLostRows);
            }

            while (untold.Count > 0 && (left == 0 || _random.Next(2) == 0))
            {
                (int rows, int columns) = untold.Dequeue();
                _rig.Note($"told {(rows, columns)}");
                _rig.Terminal.Resize(rows, columns);
                if (left + untold.Count > 0 && _random.Next(2) == 0)
                {
                    Race(() => _rig.Wait(20), hasLostRows);
                }
            }

            // Two races can erase a line, and are left out. Until a climb is answered the cursor may be among the lines, and
            // a shorter tmux takes rows from under it. xterm.js may have parted the cursor's row from those that it then merges.
            leastRows = _emulator is ScrollbackTmux && _reads && _rig.Answers ? _size.Rows : leastRows;
            mostColumns = _emulator is ScrollbackXtermJs && _reads && hasLostRows ? _size.Columns : mostColumns;
        }

        // The rows are painted again by themselves, and then by the program.
        _rig.Wait(20);
        Read();
        Draw();
        return true;
    }

    private bool ResizeEmulator(int leastRows, int mostColumns)
    {
        ExpectPrintedLines(all: false);
        Scrollback before = _emulator.Look();
        int kind = _random.Next(4);
        _size.Rows = kind < 2 ? _size.Rows : Math.Max(RandomHeight(), leastRows);
        _size.Columns = kind == 2 ? _size.Columns : Math.Min(_random.Next(6, 31), mostColumns);
        _emulator.Resize(_size.Rows, _size.Columns);
        _rig.Note($"resized {_size}");
        _history.NoteWidth(_size.Columns);
        Scrollback after = _emulator.Look();
        _history.AcceptsStaleRows |= _history.IsExceededBy(after);

        // tmux 3.3 can end a wrapped line before a wide character, and then has its cursor a line too high, under any program.
        return _emulator is not ScrollbackTmux || !StartingWide(after).Except(StartingWide(before)).Any();

        static IEnumerable<(int, string)> StartingWide(Scrollback shown) => shown.LinesIn(shown.Rows.Length)
            .Where(line => line != "" && RandomContent.WidthOf(line[0]) == 2)
            .GroupBy(line => line).SelectMany(same => same.Index());
    }

    /// <summary>Has the screen paint while the emulator's size is not the one that it knows, or is about to change.</summary>
    private void Race(Action paint, bool hasLostRows)
    {
        _rig.Note("racing");
        NoteHazards();
        paint();
        NoteHazards();

        void NoteHazards()
        {
            ScreenSnapshot frame = _rig.Screen.Snapshot();
            _history.AcceptsStaleRows |= Math.Min(frame.Rows, _rig.Terminal.Rows) > _size.Rows || _emulator switch
            {
                // The frame is not confirmed.
                ScrollbackTmux when _showsCursor => true,

                // The spaces with which it looks for the start of a row in GNU Screen wrap.
                ScrollbackTmux => _rig.Terminal.Name == "screen-256color" && _rig.Terminal.Columns > _size.Columns,

                // The rows that it has dropped come back, but are no longer joined to the others.
                ScrollbackXtermJs => hasLostRows || (_showsCursor && !_rig.Answers),

                // It wraps a wide character even with wrapping off.
                _ => _rig.Terminal.Columns > _size.Columns && frame.ToString().Any(unit => RandomContent.WidthOf(unit) == 2),
            };
        }
    }

    private void Read()
    {
        if (_reads)
        {
            Assert.All(_rig.Read(), input => Assert.IsType<ResizeEvent>(input));
        }
    }

    private void SettleAndCheck()
    {
        // An answer can be followed by one more question, which waits for the timer.
        for (int round = 0; round < 3; round++)
        {
            Read();
            _rig.Wait(500);
        }

        Read();
        ScreenSnapshot frame = _rig.Screen.Snapshot();
        Scrollback shown = _emulator.Look();
        Assert.Equal((Math.Min(_rig.Screen.InlineRows, _size.Rows), _size.Columns), (frame.Rows, frame.Columns));
        Assert.Equal((_showsCursor, _showsCursor ? frame.CursorColumn : 0), (shown.ShowsCursor, shown.CursorColumn));
        int top = shown.CursorRow - (_showsCursor ? frame.CursorRow : 0);
        Assert.InRange(top, shown.History, shown.Rows.Length - frame.Rows);
        CheckRows(shown, top, frame);
        if (_emulator is ScrollbackVterm { Screen: var cells })
        {
            CheckColors(cells, top - shown.History, frame);
        }
    }

    private static void CheckColors(VirtualTerminal cells, int top, ScreenSnapshot frame)
    {
        for (int index = 0; index < (cells.Rows - top) * frame.Columns; index++)
        {
            (int row, int column) = Math.DivRem(index, frame.Columns);
            Style wanted = row < frame.Rows ? frame[row, column].Style : default, got = cells[top + row, column].Style;
            Assert.Equal(
                (row, column, wanted.Background == Color.Blue, wanted.Attributes & TextAttributes.Reverse),
                (row, column, got.Background == Color.Blue, got.Attributes & TextAttributes.Reverse));
        }
    }

    private void CheckRows(Scrollback shown, int top, ScreenSnapshot frame)
    {
        ExpectPrintedLines(all: true);
        _history.Check(shown.LinesIn(top));
        Assert.Equal(
            Enumerable.Range(0, shown.Rows.Length - top).Select(row => row < frame?.Rows ? frame.GetText(row).TrimEnd() : ""),
            shown.Rows[top..].Select(row => row.Text.TrimEnd()));
    }

    private void End()
    {
        if (_random.Next(2) == 0)
        {
            WriteLines();
        }

        ScreenSnapshot frame = _erases ? null : _rig.Screen.Snapshot();
        _rig.Screen.Dispose();
        _rig.Show();
        Scrollback shown = _emulator.Look();
        Assert.Equal((true, 0), (shown.ShowsCursor, shown.CursorColumn));
        int top = shown.CursorRow - (frame?.Rows ?? 0);
        CheckRows(shown, top, frame);
        Assert.DoesNotContain(shown.Rows[top..], row => row.Wraps);
    }
}
