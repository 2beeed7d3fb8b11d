using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Pager;

/// <summary>The lines of what a source holds now. A line is known by its offset, so nothing needs an index.</summary>
/// <remarks>A line also ends with any block that has no newline, so a file of one line costs no more than another.</remarks>
internal sealed class Document
{
    public const int BlockSize = 4096;

    private readonly Source _source;

    public Document(Source source, Encoding? encoding)
    {
        (_source, IsComplete, End) = (source, source.IsComplete, source.Length);
        Format = new TextFormat(Read(0, BlockSize), encoding);
    }

    public TextFormat Format { get; }

    public long Start => Format.MarkLength;

    public long End { get; }

    public bool IsComplete { get; }

    public long Next(long line)
    {
        long block = line - (line % BlockSize);
        byte[] bytes = Read(block, block + BlockSize);
        if (Format.PastNewline(bytes.AsSpan(Math.Min((int)(line - block), bytes.Length)), last: false) is > 0 and var length)
        {
            return line + length;
        }

        return bytes.Length < BlockSize ? End
            : Format.PastNewline(bytes, last: false) > 0 ? Next(block + BlockSize)
            : Break(block + BlockSize);
    }

    public long Previous(long line) => line > Start ? LineAt(line - 1) : Start;

    /// <summary>The line that holds a byte.</summary>
    public long LineAt(long offset)
    {
        long block = offset - (offset % BlockSize);
        long from = Math.Max(block - BlockSize, 0);
        if (Format.PastNewline(Read(from, offset), last: true) is > 0 and var length)
        {
            return from + length;
        }

        return block == 0 ? Start : Break(block) is var start && start <= offset ? start : LineAt(block - 1);
    }

    public string Line(long line) => Text(line, Next(line)).TrimEnd('\n').TrimEnd('\r');

    /// <summary>Whether some bytes are read as UTF-8 and are none. A character that their end cuts does not count.</summary>
    public bool IsBadUtf8(long from, long to) => Format.Encoding is UTF8Encoding && OperationStatus.InvalidData
        == Utf8.ToUtf16(Read(from, to), new char[to - from], out _, out _, false, isFinalBlock: IsComplete && to >= End);

    public string Text(long from, long to) => Format.Encoding.GetString(Read(from, to));

    // Neither a character nor the line's own end is left over for the next line.
    private long Break(long block)
    {
        long end = block + Format.LengthOfTail(Read(block, block + 4));
        return end + Format.PastNewline(Read(end, end + (2 * Format.Unit)), last: false);
    }

    private byte[] Read(long from, long to) => _source.Read(from, Math.Max(Math.Min(to, End) - from, 0));
}
