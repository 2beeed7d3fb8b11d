using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.XOpen;

/// <summary>Reads the pieces that the formats of printf and scanf share.</summary>
/// <remarks>
/// A NUL follows every string, so a look at the next character needs no test for the end. All is inlined, so that a cursor
/// stays in registers.
/// </remarks>
internal ref struct FormatCursor
{
    private readonly ref char _end;
    private ref char _next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FormatCursor(string format)
    {
        _next = ref Unsafe.AsRef(in format.GetPinnableReference());
        _end = ref Unsafe.Add(ref _next, format.Length);
        Debug.Assert(_end == '\0', "The character at the end can be read, and is a NUL.");
    }

    public readonly bool AtEnd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.AreSame(ref _next, ref _end);
    }

    /// <summary>The next character, or NUL at the end.</summary>
    public readonly char Peek
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char Next() => AtEnd ? '\0' : Take();

    /// <summary>Reads a character, which must not be NUL, if it is next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Skip(char expected)
    {
        if (_next != expected)
        {
            return false;
        }

        Take();
        return true;
    }

    /// <summary>Reads up to a character, or to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> ReadUntil(char end)
    {
        Debug.Assert(!Unsafe.IsAddressGreaterThan(ref _next, ref _end), "The cursor is in the format, or at its end.");
        var rest = MemoryMarshal.CreateReadOnlySpan(ref _next, (int)(Unsafe.ByteOffset(ref _next, ref _end) / sizeof(char)));
        var text = rest.IndexOf(end) is >= 0 and var length ? rest[..length] : rest;
        _next = ref Unsafe.Add(ref _next, text.Length);
        return text;
    }

    /// <summary>Reads digits: 0 when there are none, and int.MaxValue for anything larger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadNumber()
    {
        ulong value = 0;
        while ((uint)(_next - '0') <= 9)
        {
            value = (value * 10) + Take() - '0';
            value = value > int.MaxValue ? int.MaxValue : value;
        }

        return (int)value;
    }

    /// <summary>Reads "n$", and gives n. Gives 0, and reads nothing, when something else is next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadPosition()
    {
        ref char start = ref _next;
        int position = ReadNumber();
        if (position > 0 && Skip('$'))
        {
            return position;
        }

        _next = ref start;
        return 0;
    }

    /// <summary>Reads the flags of a printf conversion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PrintFlags ReadFlags()
    {
        int flags = 0;
        while ((uint)(_next - ' ') <= '0' - ' ' && ((1 << (_next - ' ')) & (int)PrintFlags.All) != 0)
        {
            flags |= 1 << (Take() - ' ');
        }

        return (PrintFlags)flags;
    }

    /// <summary>Reads a length modifier, and gives the bits of the integer that it names; 0 when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadLengthModifier()
    {
        if (_next is not ('h' or 'l' or 'j' or 'z' or 't' or 'q' or 'L'))
        {
            return 0;
        }

        char modifier = Take();
        bool doubled = modifier is 'h' or 'l' && Skip(modifier);
        return modifier != 'h' ? 64 : doubled ? 8 : 16;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private char Take()
    {
        Debug.Assert(Unsafe.IsAddressLessThan(ref _next, ref _end), "The cursor stops at the NUL that ends the format.");
        char next = _next;
        _next = ref Unsafe.Add(ref _next, 1);
        return next;
    }
}
