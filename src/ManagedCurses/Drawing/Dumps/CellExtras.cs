using System.Globalization;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>What scr_dump(5) cannot say about a cell, as properties such as <c>fg=#ff8000 width=2</c>.</summary>
/// <param name="Foreground">Null where the row's pair says it all.</param>
/// <param name="Background">Null where the row's pair says it all.</param>
/// <param name="Character">The whole character, where the row holds only a stand-in.</param>
/// <param name="IsWide">Stored because the widths of Unicode change, and a saved row must keep its columns.</param>
internal readonly record struct CellExtras(Color? Foreground, Color? Background, Cell? Character, bool IsWide)
{
    public static CellExtras Of(PackedCell cell, ClusterTable clusters)
    {
        bool isPair = cell.Colors == PackedColors.OfPair(cell.Colors.Pair);
        bool isLong = cell.IsCluster && clusters[cell.Code].EnumerateRunes().Count() > CellNotation.MaxCodePoints;
        return new CellExtras(
            isPair ? null : cell.Colors.Foreground,
            isPair ? null : cell.Colors.Background,
            isLong ? clusters.Unpack(cell) with { Style = default } : null,
            cell.IsHalf);
    }

    /// <summary>Reads properties. Those of later releases are skipped.</summary>
    public static CellExtras Parse(DumpLine properties)
    {
        CellExtras extras = default;
        foreach (string property in properties.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            (string name, DumpLine value) = properties.Part(property).Split('=');
            extras = name switch
            {
                "fg" => extras with { Foreground = ParseColor(value) },
                "bg" => extras with { Background = ParseColor(value) },
                "text" => extras with { Character = ParseCharacter(value) },
                "width" => extras with { IsWide = value.ToInteger(name, 1, 2) == 2 },
                _ => extras,
            };
        }

        return extras;
    }

    /// <summary>A rendition with these colours in place of its pair's.</summary>
    public PackedCell Recolor(PackedCell rendition) => rendition with
    {
        Colors = new PackedColors(Foreground ?? rendition.Colors.Foreground, Background ?? rendition.Colors.Background),
    };

    public override string ToString()
    {
        string?[] properties =
        [
            Foreground is { } foreground ? $"fg={Format(foreground)}" : null,
            Background is { } background ? $"bg={Format(background)}" : null,
            Character is { } character ? new StringBuilder("text=").AppendText(character.Text, int.MaxValue).ToString() : null,
            IsWide ? "width=2" : null,
        ];
        return string.Join(' ', properties.OfType<string>());
    }

    private static string Format(Color color) => color.Kind switch
    {
        ColorKind.Unset => "unset",
        ColorKind.Default => "default",
        ColorKind.Indexed => $"index:{color.Value}",
        ColorKind.Pair => $"pair:{color.Value}",
        _ => $"#{color.Value:x6}",
    };

    private static Color ParseColor(DumpLine value) => value.Text.Split(':') switch
    {
        ["unset"] => Color.Unset,
        ["default"] => Color.Default,
        ["index", var index] => Color.Indexed(value.Part(index).ToInteger("a palette index", 0, byte.MaxValue)),
        ["pair", var pair] => PackedColors.OfPair(value.Part(pair).ToInteger("a pair", 0, PackedColors.MaxPair)).Foreground,
        [['#', .. { Length: 6 } digits]]
            when int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb) =>
            new Color(ColorKind.Rgb, rgb),
        _ => throw value.Error($"{value.Quoted} is not a colour"),
    };

    private static Cell ParseCharacter(DumpLine value)
    {
        ReadOnlySpan<char> rest = value.Text;
        Cell character = CellNotation.ReadText(value, ref rest);
        return rest.IsEmpty ? character : throw value.Error($"{value.Quoted} is more than one character");
    }
}
