using System.Buffers;
using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>The bytes of a frame, and the places at which a slow terminal needs a pause. It grows, and is used again.</summary>
/// <param name="capacity">How many bytes it has room for at first.</param>
/// <param name="isPooled">Whether it borrows its memory, from the first write until <see cref="Release"/>.</param>
internal sealed class OutputBuffer(int capacity = 256, bool isPooled = false) : IBufferWriter<byte>, IPaddedOutput
{
    private byte[] _bytes = isPooled ? [] : new byte[capacity];
    private int _formerCapacity = capacity;
    private List<(int Offset, TimeSpan Delay)>? _pauses;

    public int Length { get; private set; }

    public ReadOnlyMemory<byte> Memory => _bytes.AsMemory(0, Length);

    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(0, Length);

    public int PauseCount => _pauses?.Count ?? 0;

    /// <summary>Part n of the bytes, and the pause after it. There is one more part than there are pauses.</summary>
    public (ReadOnlyMemory<byte> Bytes, TimeSpan Pause) Part(int index)
    {
        int start = index == 0 ? 0 : _pauses![index - 1].Offset;
        (int end, TimeSpan pause) = index < PauseCount ? _pauses![index] : (Length, default);
        return (_bytes.AsMemory(start..end), pause);
    }

    public void Clear()
    {
        Length = 0;
        _pauses?.Clear();
    }

    /// <summary>Takes back the bytes from an offset on. There must be no pauses among them.</summary>
    public void Truncate(int length) => Length = length;

    /// <summary>Clears the buffer, and leaves its memory to a write that may still be reading it.</summary>
    public void Detach()
    {
        (_formerCapacity, _bytes) = (Math.Max(_formerCapacity, _bytes.Length), []);
        Clear();
    }

    /// <summary>Gives borrowed memory back, once nothing reads the bytes any more.</summary>
    public void Release()
    {
        if (isPooled && _bytes.Length > 0)
        {
            byte[] borrowed = _bytes;
            Detach();
            ArrayPool<byte>.Shared.Return(borrowed);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(int count) => Length += count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> GetSpan(int sizeHint = 0)
    {
        if (_bytes.Length - Length <= sizeHint)
        {
            Grow(sizeHint);
        }

        return _bytes.AsSpan(Length);
    }

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        GetSpan(sizeHint);
        return _bytes.AsMemory(Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte value)
    {
        GetSpan(1)[0] = value;
        Length++;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        Length += bytes.Length;
    }

    /// <summary>Writes the bytes from an offset on again, a number of times.</summary>
    public void Repeat(int start, int count)
    {
        int added = (Length - start) * count;
        GetSpan(added);
        for (int end = Length + added; Length < end;)
        {
            Write(_bytes.AsSpan(start, Math.Min(Length - start, end - Length)));
        }
    }

    /// <summary>Puts bytes among the others. There must be no pauses.</summary>
    public void Insert(int offset, ReadOnlySpan<byte> bytes)
    {
        GetSpan(bytes.Length);
        Bytes[offset..].CopyTo(_bytes.AsSpan(offset + bytes.Length));
        bytes.CopyTo(_bytes.AsSpan(offset));
        Length += bytes.Length;
    }

    public void Pause(TimeSpan delay) => (_pauses ??= []).Add((Length, delay));

    private void Grow(int needed)
    {
        int size = Math.Max(Length + needed + 1, Math.Max(2 * _bytes.Length, _formerCapacity));
        byte[] larger = isPooled ? ArrayPool<byte>.Shared.Rent(size) : new byte[size];
        Bytes.CopyTo(larger);
        _bytes = larger;
    }
}
