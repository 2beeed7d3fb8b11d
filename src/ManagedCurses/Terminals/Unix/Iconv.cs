using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>One direction of the C library's conversion between UTF-16 and a codeset. Any thread may use it.</summary>
internal sealed unsafe partial class Iconv
{
    private const string Library = "libc";
    private const string Utf16 = "UTF-16LE";
    private const int E2BIG = 7;
    private const int EINVAL = 22;
    private const int ChunkSize = 256;

    private readonly Lock _lock = new();
    private readonly nint _handle;
    private readonly bool _encodes;

    private Iconv(nint handle, bool encodes) => (_handle, _encodes) = (handle, encodes);

    private ReadOnlySpan<byte> Replacement => _encodes ? "?"u8 : MemoryMarshal.AsBytes("\uFFFD".AsSpan());

    /// <summary>Gives null if the host cannot convert so. One that is opened is never closed.</summary>
    /// <remarks>Only Linux is asked: elsewhere iconv is a library of its own, or has other names.</remarks>
    public static Iconv? Open(string codeset, bool encodes) =>
        OperatingSystem.IsLinux() && (encodes ? Open(codeset, Utf16) : Open(Utf16, codeset)) is not -1 and var handle
            ? new Iconv(handle, encodes)
            : null;

    /// <summary>Converts bytes, with a replacement for what cannot be, and gives the result's length.</summary>
    /// <param name="source">What to convert. Afterwards, what is left of it.</param>
    /// <param name="target">Where the result goes, unless it is only counted.</param>
    /// <param name="onlyCounts">Whether the result is dropped.</param>
    /// <param name="isFinal">Whether half a character at the end is replaced, and not left.</param>
    public int Convert(ref ReadOnlySpan<byte> source, Span<byte> target, bool onlyCounts, bool isFinal)
    {
        using Lock.Scope scope = _lock.EnterScope();

        // A call whose target was too small has left its state behind.
        Run(_handle, null, null, null, null);
        Span<byte> chunk = stackalloc byte[ChunkSize];
        int length = 0;
        for (int error = 0; !source.IsEmpty && (error != EINVAL || isFinal);)
        {
            int count = ConvertChunk(ref source, chunk, out error);
            if (error is not (0 or E2BIG) && (error != EINVAL || isFinal))
            {
                source = source[(error == EINVAL ? source.Length : LengthOfRefused(source))..];
                Replacement.CopyTo(chunk[count..]);
                count += Replacement.Length;
            }

            if (!onlyCounts)
            {
                chunk[..count].CopyTo(target[length..]);
            }

            length += count;
        }

        return length;
    }

    private int LengthOfRefused(ReadOnlySpan<byte> source)
    {
        if (!_encodes)
        {
            return 1;
        }

        Rune.DecodeFromUtf16(MemoryMarshal.Cast<byte, char>(source), out _, out int units);
        return units * sizeof(char);
    }

    // Half of the chunk stays free, for a replacement and for what the converter holds back.
    private int ConvertChunk(ref ReadOnlySpan<byte> source, scoped Span<byte> chunk, out int error)
    {
        fixed (byte* first = source, start = chunk)
        {
            byte* input = first, output = start;
            (nint left, nint room) = (source.Length, chunk.Length / 2);
            error = Run(_handle, &input, &left, &output, &room) == -1 ? Marshal.GetLastPInvokeError() : 0;
            if (error != E2BIG)
            {
                // Big5-HKSCS keeps Ê until it sees whether a mark follows.
                room += chunk.Length / 4;
                Run(_handle, null, null, &output, &room);
            }

            source = source[^(int)left..];
            return (int)(output - start);
        }
    }

    [LibraryImport(Library, EntryPoint = "iconv_open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Open(string to, string from);

    [LibraryImport(Library, EntryPoint = "iconv", SetLastError = true)]
    private static partial nint Run(nint handle, byte** input, nint* left, byte** output, nint* room);
}
