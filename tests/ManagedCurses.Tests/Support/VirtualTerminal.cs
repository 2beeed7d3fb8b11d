using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>libvterm: a terminal emulator that others wrote, to judge our output by.</summary>
internal sealed partial class VirtualTerminal : IDisposable
{
    /// <summary>The attributes that libvterm keeps.</summary>
    public const TextAttributes Known =
        TextAttributes.Bold | TextAttributes.Underline | TextAttributes.Italic | TextAttributes.Blink | TextAttributes.Reverse
        | TextAttributes.Strikethrough;

    private const string Library = "libvterm.so.0";

    private readonly nint _terminal;
    private readonly nint _screen;

    public VirtualTerminal(int rows, int columns, bool isUtf8 = true)
    {
        Tools.Require(NativeLibrary.TryLoad(Library, out _), "libvterm (libvterm-dev)");
        (Rows, Columns) = (rows, columns);
        _terminal = New(rows, columns);
        SetUtf8(_terminal, isUtf8 ? 1 : 0);
        _screen = ObtainScreen(_terminal);
        EnableAlternateScreen(_screen, 1);
        Reset(_screen, 1);
    }

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public (int Row, int Column) Cursor
    {
        get
        {
            GetCursor(ObtainState(_terminal), out Position position);
            return (position.Row, position.Column);
        }
    }

    /// <summary>A cell, with default colours as <see cref="Color.Default"/>. Both columns of a wide character give it.</summary>
    public Cell this[int row, int column]
    {
        get
        {
            _ = GetCell(_screen, new Position(row, column), out NativeCell cell);
            if (cell.Characters[0] == -1)
            {
                return this[row, column - 1];
            }

            TextAttributes attributes = Flag(0b1, TextAttributes.Bold) | Flag(0b110, TextAttributes.Underline)
                | Flag(0b1000, TextAttributes.Italic) | Flag(0b10000, TextAttributes.Blink)
                | Flag(0b100000, TextAttributes.Reverse)
                | Flag(0b1000000, TextAttributes.Strikethrough);
            return new Cell(
                TextOf(cell),
                new Style
                {
                    Foreground = cell.Foreground.ToColor(),
                    Background = cell.Background.ToColor(),
                    Attributes = attributes,
                    Underline = (UnderlineStyle)((cell.Attributes >> 1) & 0b11),
                });

            TextAttributes Flag(uint bits, TextAttributes attribute) => (cell.Attributes & bits) != 0 ? attribute : 0;
        }
    }

    public string[] Text => [.. Enumerable.Range(0, Rows).Select(TextOf)];

    public void Feed(ReadOnlySpan<byte> bytes) => Write(_terminal, bytes, (nuint)bytes.Length);

    public void Feed(string text) => Feed(Encoding.UTF8.GetBytes(text));

    public void Dispose()
    {
        Free(_terminal);
        if (_self.IsAllocated)
        {
            _self.Free();
        }
    }

    private static string TextOf(NativeCell cell)
    {
        var text = new StringBuilder();
        for (int index = 0; index < NativeCharacters.Count && cell.Characters[index] != 0; index++)
        {
            text.Append(char.ConvertFromUtf32(cell.Characters[index]));
        }

        return text.Length == 0 ? " " : text.ToString();
    }

    private string TextOf(int row)
    {
        var text = new StringBuilder();
        for (int column = 0; column < Columns; column += Math.Max(this[row, column].Width, 1))
        {
            text.Append(this[row, column].Text);
        }

        return text.ToString();
    }

    [LibraryImport(Library, EntryPoint = "vterm_new")]
    private static partial nint New(int rows, int columns);

    [LibraryImport(Library, EntryPoint = "vterm_free")]
    private static partial void Free(nint terminal);

    [LibraryImport(Library, EntryPoint = "vterm_set_utf8")]
    private static partial void SetUtf8(nint terminal, int isUtf8);

    [LibraryImport(Library, EntryPoint = "vterm_input_write")]
    private static partial nuint Write(nint terminal, ReadOnlySpan<byte> bytes, nuint length);

    [LibraryImport(Library, EntryPoint = "vterm_obtain_screen")]
    private static partial nint ObtainScreen(nint terminal);

    [LibraryImport(Library, EntryPoint = "vterm_obtain_state")]
    private static partial nint ObtainState(nint terminal);

    [LibraryImport(Library, EntryPoint = "vterm_screen_enable_altscreen")]
    private static partial void EnableAlternateScreen(nint screen, int enable);

    [LibraryImport(Library, EntryPoint = "vterm_screen_reset")]
    private static partial void Reset(nint screen, int hard);

    [LibraryImport(Library, EntryPoint = "vterm_screen_get_cell")]
    private static partial int GetCell(nint screen, Position position, out NativeCell cell);

    [LibraryImport(Library, EntryPoint = "vterm_state_get_cursorpos")]
    private static partial void GetCursor(nint state, out Position position);

    private readonly record struct Position(int Row, int Column);

    private record struct NativeCell(
        NativeCharacters Characters, byte Width, uint Attributes, NativeColor Foreground, NativeColor Background);

    private readonly record struct NativeColor(byte Type, byte First, byte Second, byte Third)
    {
        private const byte IsIndexed = 1;
        private const byte IsDefault = 2 | 4;

        public Color ToColor() =>
            (Type & IsDefault) != 0 ? Color.Default
            : (Type & IsIndexed) != 0 ? Color.Indexed(First)
            : Color.Rgb(First, Second, Third);
    }

    [InlineArray(Count)]
    private struct NativeCharacters
    {
        public const int Count = 6;

        private int _first;
    }
}
