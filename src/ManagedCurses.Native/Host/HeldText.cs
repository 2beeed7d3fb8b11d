using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Native.Host;

/// <summary>Text in the locale's encoding that a program gets a pointer to. It moves only to grow.</summary>
internal unsafe struct HeldText
{
    // For one unit of UTF-16, in any encoding that a locale has.
    private const int MostBytes = 4;

    private int _capacity;

    public byte* Bytes { get; private set; }

    public void Reserve(int length)
    {
        int needed = checked((length * MostBytes) + 1);
        if (needed > _capacity)
        {
            Bytes = (byte*)NativeMemory.Realloc(Bytes, (nuint)needed);
            _capacity = needed;
        }
    }

    /// <summary>Stores a text and a NUL, and gives the number of bytes before that.</summary>
    public int Set(ReadOnlySpan<char> text)
    {
        Reserve(text.Length);
        int length = Locale.IsUtf8
            ? Encoding.UTF8.GetBytes(text, new Span<byte>(Bytes, _capacity))
            : Locale.Encode(text, Bytes, _capacity - 1);
        Bytes[length] = 0;
        return length;
    }

    public void Free()
    {
        NativeMemory.Free(Bytes);
        this = default;
    }
}
