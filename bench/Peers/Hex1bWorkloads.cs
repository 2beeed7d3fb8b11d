using System.Buffers;
using System.Runtime.CompilerServices;
using Hex1b;
using Hex1b.Surfaces;
using Hex1b.Theming;
using Hex1b.Tokens;
using Yardstick;

namespace Peers;

/// <summary>Hex1b without its widgets: two surfaces, and the internal calls that compare them into reused lists.</summary>
internal sealed class Hex1bWorkloads(Stream output, Setting setting) : PeerWorkloads(setting)
{
    private const string Comparer = "Hex1b.Surfaces.SurfaceComparer, Hex1b";

    private static readonly SurfaceCell[] Cells = MakeCells((text, foreground, background, isBold) =>
        new SurfaceCell(text, ColorOf(foreground), ColorOf(background), isBold ? CellAttributes.Bold : CellAttributes.None));

    private readonly SurfaceDiff _diff = NewDiff();
    private readonly List<AnsiToken> _tokens = [];
    private Surface _next = new(setting.Columns, setting.Rows);
    private Surface _shown = new(setting.Columns, setting.Rows);

    protected override void Erase() => _next.Clear();

    protected override void Put(int row, int column, char character, int look) =>
        _next[column, row] = Cells[(look * Characters) + character];

    protected override void ScrollUnderTitle()
    {
        Span<SurfaceCell> cells = CellsOf(_next);
        _shown.GetRow(0).CopyTo(cells);
        _shown.AsSpan()[(2 * Columns)..].CopyTo(cells[Columns..]);
        cells[^Columns..].Fill(SurfaceCells.Empty);
    }

    protected override void Show()
    {
        CompareInto(null, _shown, _next, _diff);
        _tokens.Clear();
        ToTokensInto(null, _diff, _next, _shown, false, _tokens);
        output.Write(AnsiTokenUtf8Serializer.SerializeRented(_tokens, out byte[]? rented).Span);
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }

        (_next, _shown) = (_shown, _next);
    }

    private static Hex1bColor? ColorOf(int index)
    {
        (byte red, byte green, byte blue) = Palette.Rgb(index);
        return index == DefaultColor ? null
            : index < 8 ? Hex1bColor.FromStandard((byte)index, red, green, blue)
            : Hex1bColor.FromIndexed((byte)index, red, green, blue);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern SurfaceDiff NewDiff();

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_CellsUnsafe")]
    private static extern SurfaceCell[] CellsOf(Surface surface);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    private static extern bool CompareInto(
        [UnsafeAccessorType(Comparer)] object? type, Surface shown, Surface next, SurfaceDiff diff);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    private static extern void ToTokensInto(
        [UnsafeAccessorType(Comparer)] object? type, SurfaceDiff diff, Surface next, Surface shown, bool skipsImages,
        List<AnsiToken> tokens);
}
