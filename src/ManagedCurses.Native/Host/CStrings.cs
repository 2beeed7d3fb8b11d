using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Host;

/// <summary>C's strings of bytes that are not text in the locale: names, capabilities and key sequences.</summary>
internal static unsafe class CStrings
{
    private static readonly Dictionary<string, nint> Kept = [];

    // Names are mostly the same string objects each time, and so need not be read again.
    private static readonly (string? Text, nint Copy)[] Recent = new (string?, nint)[1024];

    /// <summary>The bytes before the NUL, and at most a number of them unless that is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Bytes(byte* text, int limit = -1) =>
        new(text, (int)C.strnlen(text, (nuint)(limit < 0 ? int.MaxValue : limit)));

    public static string? Read(byte* text) => text is null ? null : ByteString.FromBytes(Bytes(text));

    public static string? ReadPath(byte* path) => Marshal.PtrToStringUTF8((nint)path);

    /// <summary>The number of pointers in an array before the null one.</summary>
    public static int CountPointers(void* array)
    {
        int count = 0;
        while (((void**)array)[count] is not null)
        {
            count++;
        }

        return count;
    }

    /// <summary>A copy that is never freed, and is made once for equal strings.</summary>
    public static byte* Lasting(ReadOnlySpan<byte> bytes)
    {
        ref nint copy = ref CollectionsMarshal.GetValueRefOrAddDefault(Kept, Encoding.Latin1.GetString(bytes), out bool exists);
        return (byte*)(exists ? copy : copy = (nint)Replace(null, bytes));
    }

    public static byte* Lasting(string? text)
    {
        if (text is null)
        {
            return null;
        }

        ref var recent = ref Recent[RuntimeHelpers.GetHashCode(text) & (Recent.Length - 1)];
        if (!ReferenceEquals(recent.Text, text))
        {
            recent = (text, (nint)Lasting(ByteString.ToBytes(text)));
        }

        return (byte*)recent.Copy;
    }

    /// <summary>Puts bytes and a NUL into a block from malloc, which may move.</summary>
    public static byte* Replace(byte* block, ReadOnlySpan<byte> bytes)
    {
        block = (byte*)NativeMemory.Realloc(block, (nuint)bytes.Length + 1);
        Store(bytes, block);
        return block;
    }

    /// <summary>Stores bytes and a NUL, and gives the place after that.</summary>
    public static byte* Store(ReadOnlySpan<byte> bytes, byte* target)
    {
        bytes.CopyTo(new Span<byte>(target, bytes.Length));
        target[bytes.Length] = 0;
        return target + bytes.Length + 1;
    }
}
