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
    private static readonly string[] ShapeNames = ["none", "single", "double", "curly", "dotted", "dashed"];

    public Decoration Decoration { get; init; }

    /// <summary>Strikethrough and overline.</summary>
    public TextAttributes Lines { get; init; }

    public static CellExtras Of(PackedCell cell, ClusterTable clusters)
    {
        bool isPair = cell.Colors == PackedColors.OfPair(cell.Colors.Pair);
        bool isLong = cell.IsCluster
            && (clusters[cell.Code].EnumerateRunes().Count() > CellNotation.MaxCodePoints
                || StandIn(cell, clusters) != clusters[cell.Code]);
        return new CellExtras(
            isPair ? null : cell.Colors.Foreground,
            isPair ? null : cell.Colors.Background,
            isLong ? clusters.Unpack(cell) with { Style = default } : null,
            cell.IsHalf)
        {
            Decoration = clusters.Decorations[cell],
            Lines = cell.Attributes & (TextAttributes.Strikethrough | TextAttributes.Overline),
        };
    }

    /// <summary>What a row holds for a cluster: a character with marks, to which ncurses gives the same columns.</summary>
    public static string StandIn(PackedCell cluster, ClusterTable clusters)
    {
        const string WideQuestionMark = "\uFF1F";
        string text = clusters[cluster.Code];
        int length = Graphemes.Next(text, byCluster: false, out int width);
        return cluster.IsHalf && width < 2 ? WideQuestionMark : text[..length];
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
                "underline" => extras with { Decoration = extras.Decoration with { Shape = ParseShape(value) } },
                "underline-color" => extras with { Decoration = extras.Decoration with { Color = ParseColor(value) } },
                "link" => extras with { Decoration = extras.Decoration with { Link = ParseLink(value) } },
                "strikethrough" when value.ToInteger(name, 0, 1) == 1 =>
                    extras with { Lines = extras.Lines | TextAttributes.Strikethrough },
                "overline" when value.ToInteger(name, 0, 1) == 1 =>
                    extras with { Lines = extras.Lines | TextAttributes.Overline },
                _ => extras,
            };
        }

        return extras;
    }

    /// <summary>The style of a rendition with these properties, whose colours replace its pair's.</summary>
    public Style Restyle(PackedCell rendition) => Decoration.AddTo(new Style
    {
        Foreground = Foreground ?? rendition.Colors.Foreground,
        Background = Background ?? rendition.Colors.Background,
        Attributes = rendition.Attributes | Lines,
    });

    public override string ToString()
    {
        string?[] properties =
        [
            Foreground is { } foreground ? $"fg={Format(foreground)}" : null,
            Background is { } background ? $"bg={Format(background)}" : null,
            Character is { } character ? new StringBuilder("text=").AppendText(character.Text, int.MaxValue).ToString() : null,
            IsWide ? "width=2" : null,
            Decoration.Shape != default ? $"underline={ShapeNames[(int)Decoration.Shape]}" : null,
            Decoration.Color != default ? $"underline-color={Format(Decoration.Color)}" : null,
            Lines.HasFlag(TextAttributes.Strikethrough) ? "strikethrough=1" : null,
            Lines.HasFlag(TextAttributes.Overline) ? "overline=1" : null,
            Decoration.Link is { } link ? new StringBuilder("link=").AppendString(link).ToString() : null,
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

    // A shape of a later release is a plain underline here.
    private static UnderlineStyle ParseShape(DumpLine value) =>
        (UnderlineStyle)Array.IndexOf(ShapeNames, value.Text) is > UnderlineStyle.Single and var shape ? shape : default;

    private static string? ParseLink(DumpLine value)
    {
        string link = CellNotation.ReadString(value);
        return Encoding.UTF8.GetByteCount(link) > Style.MaxLinkBytes ? throw value.Error("the link is longer than 2,048 bytes")
            : link.Length > 0 ? link
            : null;
    }

    private static Cell ParseCharacter(DumpLine value)
    {
        ReadOnlySpan<char> rest = value.Text;
        Cell character = CellNotation.ReadText(value, ref rest, byCluster: true);
        return rest.IsEmpty ? character : throw value.Error($"{value.Quoted} is more than one character");
    }
}
