using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>An encoding with the C library's tables, which are those of the host's other programs.</summary>
/// <remarks>What cannot be converted becomes a question mark or U+FFFD, whatever the fallbacks say.</remarks>
internal sealed class HostEncoding : Encoding
{
    private const int LongestCharacter = 4;

    private readonly Codeset _codeset;
    private readonly Iconv _encoder;
    private readonly Iconv _decoder;

    private HostEncoding(Codeset codeset, Iconv encoder, Iconv decoder, Func<int, int>? measure)
        : base(codeset.CodePage) => (_codeset, _encoder, _decoder, Measure) = (codeset, encoder, decoder, measure);

    /// <summary>The locale's wcwidth, or null if the locale is not installed.</summary>
    public Func<int, int>? Measure { get; }

    public override string WebName => _codeset.Name.ToLowerInvariant();

    public override string EncodingName => _codeset.Name;

    public override bool IsSingleByte => !_codeset.IsMultibyte;

    /// <summary>Gives null unless the host converts both ways. musl only decodes Chinese and Korean.</summary>
    public static HostEncoding? Open(Codeset codeset, Func<int, int>? measure) =>
        Iconv.Open(codeset.Name, encodes: true) is { } encoder && Iconv.Open(codeset.Name, encodes: false) is { } decoder
            ? new HostEncoding(codeset, encoder, decoder, measure)
            : null;

    public override int GetByteCount(ReadOnlySpan<char> chars) => Encode(chars, [], onlyCounts: true);

    public override int GetByteCount(char[] chars, int index, int count) => GetByteCount(chars.AsSpan(index, count));

    public override int GetBytes(ReadOnlySpan<char> chars, Span<byte> bytes) => Encode(chars, bytes, onlyCounts: false);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        GetBytes(chars.AsSpan(charIndex, charCount), bytes.AsSpan(byteIndex));

    public override int GetCharCount(ReadOnlySpan<byte> bytes) => Decode(ref bytes, [], onlyCounts: true, isFinal: true);

    public override int GetCharCount(byte[] bytes, int index, int count) => GetCharCount(bytes.AsSpan(index, count));

    public override int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars) =>
        Decode(ref bytes, chars, onlyCounts: false, isFinal: true);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        GetChars(bytes.AsSpan(byteIndex, byteCount), chars.AsSpan(charIndex));

    public override int GetMaxByteCount(int charCount) => checked((charCount + 1) * LongestCharacter);

    public override int GetMaxCharCount(int byteCount) => checked(byteCount + LongestCharacter);

    public override Decoder GetDecoder() => new PiecewiseDecoder(this);

    // The code page does not tell these apart: some have none, and some share one.
    public override bool Equals(object? value) => value is HostEncoding other && other._codeset == _codeset;

    public override int GetHashCode() => _codeset.GetHashCode();

    private int Encode(ReadOnlySpan<char> chars, Span<byte> bytes, bool onlyCounts)
    {
        ReadOnlySpan<byte> source = MemoryMarshal.AsBytes(chars);
        return _encoder.Convert(ref source, bytes, onlyCounts, isFinal: true);
    }

    private int Decode(ref ReadOnlySpan<byte> bytes, Span<char> chars, bool onlyCounts, bool isFinal) =>
        _decoder.Convert(ref bytes, MemoryMarshal.AsBytes(chars), onlyCounts, isFinal) / sizeof(char);

    /// <summary>Keeps the start of a character for the next call, as a StreamReader expects.</summary>
    private sealed class PiecewiseDecoder(HostEncoding encoding) : Decoder
    {
        private byte[] _begun = [];

        public override void Reset() => _begun = [];

        public override int GetCharCount(byte[] bytes, int index, int count) => GetCharCount(bytes, index, count, flush: false);

        public override int GetCharCount(byte[] bytes, int index, int count, bool flush)
        {
            ReadOnlySpan<byte> source = (byte[])[.. _begun, .. bytes.AsSpan(index, count)];
            return encoding.Decode(ref source, [], onlyCounts: true, flush);
        }

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
            GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: false);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, bool flush)
        {
            ReadOnlySpan<byte> source = (byte[])[.. _begun, .. bytes.AsSpan(byteIndex, byteCount)];
            int length = encoding.Decode(ref source, chars.AsSpan(charIndex), onlyCounts: false, flush);
            _begun = source.ToArray();
            return length;
        }
    }
}
