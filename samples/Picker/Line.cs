using System.Text;
using System.Text.Unicode;

namespace Picker;

/// <summary>A line of the input. One that is not UTF-8 keeps its bytes, so that it is printed as it came.</summary>
internal readonly record struct Line(string Text, byte[]? Original = null)
{
    public byte[] Bytes => Original ?? Encoding.UTF8.GetBytes(Text);

    public static IEnumerable<Line> Read(Stream input)
    {
        // Latin-1 gives each byte a character of its own. A byte order mark makes the reader take its encoding.
        using var reader = new StreamReader(input, Encoding.Latin1, detectEncodingFromByteOrderMarks: true, 64 * 1024);
        while (reader.ReadLine() is { } line)
        {
            bool isText = Ascii.IsValid(line) || reader.CurrentEncoding != Encoding.Latin1;
            yield return isText ? new Line(line) : Decode(Encoding.Latin1.GetBytes(line));
        }
    }

    private static Line Decode(byte[] bytes) =>
        new(Encoding.UTF8.GetString(bytes), Utf8.IsValid(bytes) ? null : bytes);
}
