using ManagedCurses;
using static Yardstick.Sweep.Props;
using static Yardstick.Sweep.TimedCall;

namespace Yardstick.Sweep;

/// <summary>The calls of the object API, for which ncurses has no twin.</summary>
internal static class ObjectCalls
{
    private static readonly Style Accent = new() { Foreground = Color.Rgb(200, 80, 0), Attributes = TextAttributes.Bold };
    private static readonly Style Linked = new() { Link = "https://example.org/", Underline = UnderlineStyle.Curly };

    public static TimedCall[] All => [.. Calls.Select(call => call with { IsCurses = false })];

    private static TimedCall[] Calls =>
    [
        Of(i => Win.Move(2, i & 15)), Of(i => Win.Write(Text)), Of(i => Win.Write(2, 3, Text, Accent)),
        Of(i => Win.Write(2, 3, Text, Linked)), Of(i => Win.Write(Glyph)), Of(i => Win.Write(2, i & 15, new Cell('a', Accent))),
        Of(i => Win.Write(2, i & 15, new Cell(GlyphText, Linked))), Of(i => Win.Insert(Text)),
        Of(i => Win.Write(2, 3, $"{i,6} {"root",-8} {i * 0.37,5:F1} {12345UL,8}")), Of(i => Win.DeleteCharacter()),
        Of(i => Win.Style = Accent), Of(i => Win.Style), Of(i => Win.Restyle(2, 0, 60, Accent)),
        Of(i => Win.Restyle(2, 0, 60, Linked)), Of(i => Small.SetBackground(Grounds[i & 1])), Of(i => Win.Background),
        Of(i => Small.DrawBorder()), Of(i => Small.DrawBorder(LineStyle.Rounded, Accent)),
        Of(i => Win.DrawHorizontalLine(2, 1, 50)), Of(i => Win.DrawVerticalLine(1, 2, 18)),
        Of(i => Small.Erase()), Of(i => Win.EraseToEndOfLine()), Of(i => Win.EraseToEndOfWindow()),
        Of(i => Win.InsertLines()), Of(i => Win.DeleteLines()), Of(i => Win.Scroll()),
        Of(i => Win.CopyTo(Other)), Of(i => Win.CopyTo(Other, skipBlanks: true)),
        Of(i => Win[2, i & 15]), Of(i => Win[2, i & 15].Text), Of(i => Win[2, i & 15].Width),
        Of(i => Win.GetText(2)) with { Allocates = true },
        Of(i => Win.Area.SplitRows(1, Length.Fill(), Length.Percent(20)).Second.Rows), Of(i => Small.Area.Write(2, 3, Text)),
        Of(i => Small.Area.Write(2, 3, Text, Linked, Alignment.Right, ellipsis: true)), Of(i => Small.Area.WriteWrapped(Text)),
        Of(i => Small.Area.Restyle(Accent)), Of(i => Small.Area.Fill(Glyph)), Of(i => Small.Area.DrawBorder("Title").Rows),
        Of(i => Current.MeasureText(Text)), Of(i => Current.TruncateText(Text, 12).Length),
        Of(i => Small.Reposition(i & 15, 3)), Of(i => Pad.SetViewport(i & 15, 0, 20, 80)), Of(i => Small.Invalidate()),
        Of(i => Small.Stage()), Of(i => Small.Refresh()), Of(i => Current.StagePanels()), Of(i => Current.Update()),
        Of(i => Panels[i & 1].BringToFront()), Of(i => Panels[2].IsVisible = (i & 1) == 0),
        Of(i => Current.CreateWindow(5, 26).Dispose()) with { Allocates = true },
        Of(i => Current.ReadEvent()) with { Keys = "\eOA" },
    ];
}
