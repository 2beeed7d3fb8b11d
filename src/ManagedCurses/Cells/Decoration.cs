namespace ManagedCurses.Cells;

/// <summary>The rare parts of a style, for which a stored cell has only a number. Each is unset at its default value.</summary>
/// <param name="Shape">Never <see cref="UnderlineStyle.Single"/>. It counts only in a cell that is underlined.</param>
/// <param name="Color">The underline's colour.</param>
/// <param name="Link">The address of a hyperlink.</param>
internal readonly record struct Decoration(UnderlineStyle Shape, Color Color, string? Link)
{
    /// <summary>This decoration, with each unset part taken from another.</summary>
    public Decoration Or(Decoration fallback) => Follow(default, fallback);

    /// <summary>This decoration after a change of background: a part that was unset or the former's follows it.</summary>
    public Decoration Follow(Decoration former, Decoration next) => new(
        Shape == default || Shape == former.Shape ? next.Shape : Shape,
        Color == default || Color == former.Color ? next.Color : Color,
        Link is null || Link == former.Link ? next.Link : Link);

    public Style AddTo(Style style)
    {
        style = style with { UnderlineColor = Color, Link = Link };
        return Shape != default && style.Underline != UnderlineStyle.None ? style with { Underline = Shape } : style;
    }
}
