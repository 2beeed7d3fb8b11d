using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Yardstick;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace Peers;

/// <summary>Terminal.Gui without its views: cells go straight into its buffer, and its encoder's output into one write.</summary>
internal sealed class TerminalGuiWorkloads : PeerWorkloads
{
    private static readonly Cell[] Cells = MakeCells((text, foreground, background, isBold) =>
        new Cell(new Attribute(ColorOf(foreground), ColorOf(background), isBold ? TextStyle.Bold : TextStyle.None), true, text));

    private readonly OutputBufferImpl _buffer = new();
    private readonly Collector _collector = new();
    private readonly Stream _output;
    private readonly Cell[,] _contents;

    public TerminalGuiWorkloads(Stream output, Setting setting)
        : base(setting)
    {
        _output = output;
        _buffer.SetSize(Columns, Rows);
        _contents = _buffer.Contents!;
    }

    private Span<Cell> AllCells => MemoryMarshal.CreateSpan(ref _contents[0, 0], _contents.Length);

    protected override void Erase() => AllCells.Fill(Cells[' ']);

    protected override void Put(int row, int column, char character, int look) =>
        _contents[row, column] = Cells[(look * Characters) + character];

    protected override void ScrollUnderTitle()
    {
        AllCells[(2 * Columns)..].CopyTo(AllCells[Columns..]);
        AllCells[^Columns..].Fill(Cells[' ']);
        foreach (ref Cell cell in AllCells[Columns..])
        {
            cell.IsDirty = true;
        }
    }

    protected override void Show()
    {
        Array.Fill(_buffer.DirtyLines, true);
        _collector.Write(_buffer);
        _output.Write(_collector.Bytes.WrittenSpan);
        _collector.Bytes.ResetWrittenCount();
    }

    private static Color ColorOf(int index)
    {
        (byte red, byte green, byte blue) = Palette.Rgb(index);
        return index == DefaultColor ? Color.None : new Color(red, green, blue);
    }

    private sealed class Collector : OutputBase
    {
        public ArrayBufferWriter<byte> Bytes { get; } = new();

        protected override bool SetCursorPositionImpl(int screenPositionX, int screenPositionY)
        {
            Encoding.UTF8.GetBytes(EscSeqUtils.CSI_SetCursorPosition(screenPositionY + 1, screenPositionX + 1), Bytes);
            return true;
        }

        protected override void Write(StringBuilder output)
        {
            foreach (ReadOnlyMemory<char> chunk in output.GetChunks())
            {
                Encoding.UTF8.GetBytes(chunk.Span, Bytes);
            }
        }
    }
}
