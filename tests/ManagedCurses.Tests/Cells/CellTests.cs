using System.Globalization;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

public sealed class CellTests
{
    [Theory]
    [InlineData("a", 1)]
    [InlineData("世", 2)]
    [InlineData("😀", 2)]
    [InlineData("☰", 1)]
    [InlineData("e\u0301", 1)]
    [InlineData("\u0301", 0)]
    [InlineData("\e", 0)]
    public void ACellKeepsItsTextAndKnowsItsWidth(string text, int width) =>
        Assert.Equal((text, width), (new Cell(text).Text, new Cell(text).Width));

    [Theory]
    [InlineData("ab")]
    [InlineData("a\e")]
    [InlineData("\e\u0301")]
    public void ACellHoldsOneCharacter(string text) => Assert.Throws<ArgumentException>(() => new Cell(text));

    [Fact]
    public void AStoredCellIs16BytesWithNoReferences() =>
        Assert.Equal((16, false), (Unsafe.SizeOf<PackedCell>(), RuntimeHelpers.IsReferenceOrContainsReferences<PackedCell>()));

    [Fact]
    public void ColoursKeepTheirPartsAndRefuseOthers()
    {
        Color rgb = Color.Rgb(1, 2, 3);

        Assert.Equal((ColorKind.Rgb, 1, 2, 3, -1), (rgb.Kind, rgb.R, rgb.G, rgb.B, rgb.Index));
        Assert.Equal(4, new[] { Color.Unset, Color.Default, Color.Black, Color.Rgb(0, 0, 0) }.Distinct().Count());
        Assert.Throws<ArgumentOutOfRangeException>(() => Color.Indexed(256));
        Assert.Throws<ArgumentOutOfRangeException>(() => Color.Rgb(0, -1, 0));
    }

    [Fact]
    public void WidthsAreThoseOfTheCLibrary()
    {
        var widths = Tools.Run(NativeProgram.Build("widths")).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ').Select(word => int.Parse(word, CultureInfo.InvariantCulture)).ToArray()).ToList();

        string[] different =
        [
            .. widths.Where(pair => !ChangedInUnicode16(pair[0]) && CharacterWidth.Of(pair[0]) != pair[1])
                .Select(pair => $"{pair[0]:X}:{pair[1]}"),
        ];

        Assert.True(widths.Count > 100_000);
        Assert.Empty(different);

        // For these the answer depends on the age of the C library.
        static bool ChangedInUnicode16(int code) =>
            code is (>= 0x2630 and <= 0x2637) or (>= 0x268A and <= 0x268F) or (>= 0x1D300 and <= 0x1D376) or 0x1171E;
    }
}
