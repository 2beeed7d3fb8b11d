using ManagedCurses.Screens;
using ManagedCurses.Terminals;
using ManagedCurses.XOpen;
using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Tests.Terminals;

/// <summary>Stands in for the Windows console, by Microsoft's documentation and the source of microsoft/terminal.</summary>
/// <remarks>It has its own numbers for the flags, so that a wrong constant in the library shows.</remarks>
internal sealed class ScriptedConsole : IConsoleCalls
{
    public const uint NewInputMode = 0x1F7;
    public const uint NewOutputMode = 0x3;

    private const uint Processed = 0x1, Line = 0x2, Echo = 0x4, WindowInput = 0x8, Mouse = 0x10, VirtualInput = 0x200;
    private const uint Insert = 0x20, QuickEdit = 0x40, Extended = 0x80, AutoPosition = 0x100;
    private const uint Hideable = Insert | QuickEdit | Extended | AutoPosition;
    private const uint VirtualOutput = 0x4;
    private const nint Input = 4, Output = 8, FirstPipe = 100;
    private const int BufferRows = 9001, ScrolledRows = 500, MostWritten = 1000;

    private readonly Lock _lock = new();
    private readonly List<InputRecord> _queue = [];
    private uint _plainFlags = NewInputMode & ~Hideable;
    private uint _hideableFlags = NewInputMode & Hideable;
    private bool _reportsHideable = true;
    private (int Rows, int Columns) _window = (10, 40);

    public ScriptedTerminal Terminal { get; init; } = new();

    /// <summary>For each standard handle, the name of its pipe, or null if it is the console.</summary>
    public string?[] Pipes { get; init; } = [null, null, null];

    public bool HasWindow { get; init; } = true;

    public bool IsLegacy { get; init; }

    public bool IsAttached { get; set; } = true;

    /// <summary>The first sixteen colours of a pseudoconsole, which knows nothing of its terminal's.</summary>
    public int[]? OwnColors { get; init; }

    public int OpenHandles { get; private set; }

    /// <summary>How often Ctrl-C was a signal.</summary>
    public int Interrupts { get; private set; }

    public uint InputMode
    {
        get => _plainFlags | (_reportsHideable ? _hideableFlags | Extended : 0);
        set => SetMode(Input, value);
    }

    public uint OutputMode { get; private set; } = NewOutputMode;

    public bool HasQuickEdit => (_hideableFlags & QuickEdit) != 0;

    public bool HasInsertMode => (_hideableFlags & Insert) != 0;

    /// <summary>Whether dragging the mouse selects text.</summary>
    public bool Selects => HasQuickEdit && Terminal.Tracking == 0;

    public bool IsInVirtualTerminalMode => (_plainFlags & VirtualInput) != 0;

    public int Waiting => CountInput(Input) ?? 0;

    private bool TakesMouse => (_plainFlags & Mouse) != 0 && !HasQuickEdit;

    public Screen OpenScreen(ScreenOptions? options = null, string name = WindowsConsole.DefaultName) => ScreenFactory.Open(
        WindowsConsole.Attached(handleSignals: false, calls: this),
        TerminalDescription.BuiltIn(name),
        options ?? new ScreenOptions());

    /// <summary>What initscr does on Windows, which has only the built-in descriptions.</summary>
    public IDisposable Initscr(string name = WindowsConsole.DefaultName)
    {
        using var environment = EnvironmentScope.ForScreens();
        return new Current(ScreenOpener.Open(
            WindowsConsole.OnStandardHandles(0, 1, name, handleSignals: false, this), TerminalDescription.BuiltIn(name)));
    }

    /// <summary>Adds a record as it is. As with a key held down, a press joins an equal one before it.</summary>
    public void Add(InputRecord record)
    {
        lock (_lock)
        {
            if (_queue is [.., { KeyDown: 1 } last] && (last with { RepeatCount = 1 }).Equals(record))
            {
                _queue[^1] = last with { RepeatCount = (ushort)(last.RepeatCount + 1) };
            }
            else
            {
                _queue.Add(record);
            }
        }
    }

    /// <summary>Adds the records that the console makes of a key's string, a report or a reply.</summary>
    public void AddText(string text, ushort key = 0)
    {
        lock (_lock)
        {
            _queue.AddRange(text.Select(unit => ScriptedKeyboard.Record(key, scanCode: 0, unit)));
        }
    }

    public bool TakesAsSignal(char character)
    {
        bool isSignal = character == '\x03' && (_plainFlags & Processed) != 0;
        Interrupts += isSignal ? 1 : 0;
        return isSignal;
    }

    public void MoveMouse(int row, int column)
    {
        if (Terminal.Tracking == 1003)
        {
            AddText($"\e[<35;{column + 1};{row + 1}M");
        }
        else if (TakesMouse)
        {
            Add(new InputRecord { EventType = 2 });
        }
    }

    /// <summary>In a console's own window, quick edit keeps the click whatever the sequences have asked for.</summary>
    public void PressMouse(int row, int column)
    {
        if (Terminal.Tracking != 0 && !HasQuickEdit)
        {
            AddText($"\e[<0;{column + 1};{row + 1}M");
        }
    }

    public void Resize(int rows, int columns)
    {
        _window = (rows, columns);
        if ((_plainFlags & WindowInput) != 0)
        {
            Add(new InputRecord { EventType = 4 });
        }
    }

    public nint StandardHandle(int descriptor) =>
        Pipes[descriptor] is not null ? FirstPipe + descriptor : descriptor == 0 ? Input : Output;

    public nint Open(string name)
    {
        OpenHandles += IsAttached ? 1 : 0;
        return !IsAttached ? -1 : name switch { "CONIN$" => Input, "CONOUT$" => Output, _ => throw new ArgumentException(name) };
    }

    public void Close(nint handle) => OpenHandles -= handle is Input or Output ? 1 : 0;

    public string? GetPipeName(nint handle) => handle >= FirstPipe ? Pipes[handle - FirstPipe] : null;

    public uint? GetMode(nint handle) =>
        !IsAttached ? null : handle switch { Input => InputMode, Output => OutputMode, _ => null };

    public bool SetMode(nint handle, uint mode)
    {
        if (handle == Output)
        {
            bool isKnown = mode <= (IsLegacy ? 0x3 : 0x1F);
            OutputMode = isKnown ? mode : OutputMode;
            return isKnown;
        }

        bool tookMouse = TakesMouse;
        _reportsHideable = (mode & Hideable) != 0;
        _hideableFlags = _reportsHideable ? mode & Hideable : _hideableFlags;
        _plainFlags = mode & ~Hideable;
        if (TakesMouse != tookMouse)
        {
            Terminal.Show(TakesMouse ? "\e[?1003;1006h" : "\e[?1003;1006l");
        }

        // Echo without line input is refused, but only after it has been set.
        return (mode & (Echo | Line)) != Echo;
    }

    public ScreenBufferInfo? GetBufferInfo(nint output)
    {
        // The buffer's size comes first in the structure, and the window is somewhere down in it.
        var info = new ScreenBufferInfo
        {
            Top = ScrolledRows,
            Bottom = (short)(ScrolledRows + _window.Rows - 1),
            Right = (short)(_window.Columns - 1),
        };
        unsafe
        {
            *(int*)&info = (BufferRows << 16) | _window.Columns;
        }

        return output == Output && IsAttached ? info : null;
    }

    public uint[]? GetColorTable(nint output)
    {
        int[] ansiIndexes = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];
        return
        [
            .. ansiIndexes
                .Select(index => (OwnColors ?? Terminal.Palette)[index])
                .Select(rgb => (uint)(((rgb & 0xFF) << 16) | (rgb & 0xFF00) | (rgb >> 16))),
        ];
    }

    public int? Write(nint output, ReadOnlySpan<char> text)
    {
        string taken = text[..Math.Min(text.Length, MostWritten)].ToString();
        AddText(Terminal.Show((OutputMode & VirtualOutput) != 0 ? taken : taken.Replace('\e', '←')));
        return IsAttached ? taken.Length : null;
    }

    public int? CountInput(nint input)
    {
        lock (_lock)
        {
            return IsAttached ? _queue.Count : null;
        }
    }

    public int? ReadInput(nint input, Span<InputRecord> records)
    {
        lock (_lock)
        {
            Assert.True(_queue.Count > 0, "The real console would block here.");
            int count = Math.Min(records.Length, _queue.Count);
            _queue[..count].CopyTo(records);
            _queue.RemoveRange(0, count);
            return count;
        }
    }

    public void FlushInput(nint input)
    {
        lock (_lock)
        {
            _queue.Clear();
        }
    }

    public void Wait(WaitHandle woken, nint? input, int milliseconds)
    {
        for (int waited = 0; waited != milliseconds && (input is null || CountInput(Input) == 0) && !woken.WaitOne(1); waited++)
        {
        }
    }

    private sealed class Current(Screen screen) : IDisposable
    {
        public void Dispose() => Curses.delscreen(screen);
    }
}
