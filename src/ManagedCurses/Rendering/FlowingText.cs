using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Text;

namespace ManagedCurses.Rendering;

/// <summary>Prints lines at the cursor as a shell's programs do, and leaves their wrapping to the terminal.</summary>
/// <remarks>It has tables of its own, so it can work while another thread draws. Controls are shown, as in ^[.</remarks>
internal sealed class FlowingText
{
    private const int TabSize = 8;

    private readonly ClusterTable _clusters = new(static _ => 0);
    private readonly OutputBuffer _buffer;
    private readonly RenditionWriter _renditions;
    private readonly GlyphEncoder _glyphs;

    public FlowingText(
        CommandOutput output, Encoding encoding, TerminalFeatures features, ColorPairs pairs, MultibyteCharacters? multibyte)
    {
        (_buffer, Features) = (output.Buffer, features);
        (_clusters.Multibyte, _clusters.JoinsGraphemes) = (multibyte, features.HasFlag(TerminalFeatures.GraphemeClusters));
        _renditions = new RenditionWriter(
            output, pairs, _clusters.Decorations, features, usesAlternateSet: !GlyphEncoder.IsUnicode(encoding));
        _glyphs = new GlyphEncoder(output, _renditions, _clusters, encoding);
    }

    public TerminalFeatures Features { get; }

    /// <summary>The text of lines for a file or pipe: with no styles, and with tabs and newlines as its only controls.</summary>
    public static string Plain(ReadOnlySpan<char> text)
    {
        var plain = new StringBuilder(text.Length + 2);
        for (int start = 0, end; start < text.Length; start = LineEnds.Skip(text, end))
        {
            foreach (char unit in text[start..(end = LineEnds.Find(text, start))])
            {
                _ = unit != '\t' && char.IsControl(unit) && ControlPicture.Of(unit) is var (prefix, letter)
                    ? plain.Append(prefix).Append(letter)
                    : plain.Append(unit);
            }

            plain.AppendLine();
        }

        return plain.ToString();
    }

    /// <summary>Prints each line of a text, and ends it in the first column of the next row, in the plain rendition.</summary>
    public void Write(StyledSpan styled)
    {
        ReadOnlySpan<char> text = styled.Text;
        ReadOnlySpan<StyleRun> runs = styled.Runs;
        _renditions.Start();
        _renditions.Forget();
        for (int index = 0; index < text.Length; index = LineEnds.Skip(text, index))
        {
            long column = 0;
            for (int end = LineEnds.Find(text, index); index < end;)
            {
                while (runs[0].End <= index)
                {
                    runs = runs[1..];
                }

                int stop = Graphemes.EndOfCluster(text[..end], index, Math.Min(runs[0].End, end));
                Write(text[index..stop], _clusters.Decorations.Pack(0, runs[0].Style), ref column);
                index = stop;
            }

            // A row that scrolls in must not take a background colour.
            _renditions.Finish();
            _buffer.Write("\r\n"u8);
        }
    }

    private void Write(ReadOnlySpan<char> text, PackedCell rendition, ref long column)
    {
        // The alternate set would turn letters into symbols on some terminals only.
        rendition = rendition with { Face = rendition.Face & ~PackedCell.AlternateSet };
        var ruler = new Ruler(_clusters, TabSize);
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = ruler.Next(text, column, out int width);
            column += width;
            _renditions.Use(rendition);
            if (text[0] == '\t')
            {
                _buffer.Write("        "u8[..width]);
            }
            else if (char.IsControl(text[0]) && ControlPicture.Of(text[0]) is var (prefix, letter))
            {
                _buffer.Write([(byte)prefix, (byte)letter]);
            }
            else if (length == 1 && char.IsAscii(text[0]))
            {
                _buffer.Write((byte)text[0]);
            }
            else if (_glyphs.WritesUtf8)
            {
                _buffer.Advance(Encoding.UTF8.GetBytes(text[..length], _buffer.GetSpan(3 * length)));
            }
            else
            {
                WriteLegacy(text[..length], rendition);
            }
        }
    }

    private void WriteLegacy(ReadOnlySpan<char> cluster, PackedCell rendition)
    {
        for (int length; !cluster.IsEmpty; cluster = cluster[length..])
        {
            length = _clusters.Next(cluster, out int width);
            if (width > 0)
            {
                PackedCell cell = rendition.WithCode(_clusters.Pack(cluster[..length]).Code);
                _glyphs.Write(width > 1 ? cell.AsHalf(PackedCell.LeftHalf) : cell);
            }
        }
    }
}
