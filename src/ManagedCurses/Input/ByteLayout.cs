using System.Buffers;

namespace ManagedCurses.Input;

/// <summary>Which bytes make up one character of a multibyte encoding other than UTF-8, assigned or not.</summary>
/// <remarks>Decoders are not asked: given a bad pair, some swallow the Esc in it, and some give out its trail.</remarks>
internal readonly struct ByteLayout(int codePage)
{
    private const int ShiftJis = 932;
    private const int Gb2312 = 20936;
    private const int EucJp = 51932;
    private const int EucKr = 51949;
    private const int EucTw = 51950;
    private const int Gb18030 = 54936;

    // In EUC these start a character of the second or the third set.
    private const byte SingleShift2 = 0x8E;
    private const byte SingleShift3 = 0x8F;

    private bool IsEuc => codePage is EucJp or EucKr or EucTw or Gb2312;

    /// <summary>Whether a byte can be the last of a character of several.</summary>
    public bool IsTrail(byte value) => IsEuc
        ? value is >= 0xA1 and < 0xFF
        : value is >= 0x40 and not (0x7F or 0xFF) || (codePage == Gb18030 && IsDigit(value));

    /// <summary>Measures the first character. Where it is broken or not whole, the length is that of its good start.</summary>
    public OperationStatus Measure(ReadOnlySpan<byte> bytes, out int length)
    {
        bool hasDigits = codePage == Gb18030 && IsLead(bytes[0]) && bytes.Length > 1 && IsDigit(bytes[1]);
        int whole = (codePage, bytes[0]) switch
        {
            (EucJp, SingleShift2) => 2,
            (EucJp, SingleShift3) => 3,
            (EucTw, SingleShift2) => 4,
            _ => hasDigits ? 4 : IsLead(bytes[0]) ? 2 : 1,
        };
        for (length = 1; length < whole; length++)
        {
            if (length == bytes.Length)
            {
                return OperationStatus.NeedMoreData;
            }

            byte value = bytes[length];
            if (!(!hasDigits ? IsTrail(value) : length == 2 ? IsLead(value) : IsDigit(value)))
            {
                return OperationStatus.InvalidData;
            }
        }

        return OperationStatus.Done;
    }

    private static bool IsDigit(byte value) => char.IsAsciiDigit((char)value);

    private bool IsLead(byte value) =>
        IsEuc ? value is >= 0xA1 and < 0xFF
        : codePage == ShiftJis ? value is (>= 0x81 and <= 0x9F) or (>= 0xE0 and <= 0xFC)
        : value is >= 0x81 and < 0xFF;
}
