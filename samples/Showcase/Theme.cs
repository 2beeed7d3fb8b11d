using ManagedCurses;

namespace Showcase;

/// <summary>A theme is nothing but backgrounds. Text that has no colour of its own takes theirs.</summary>
internal sealed record Theme(string Name, Cell Desk, Cell Bar, Cell[] Cards)
{
    // Palette colours, so that the themes look the same on terminals without RGB.
    public static Theme[] All { get; } =
    [
        new("Midnight", Desk: Fill('░', 18, 233), Bar: Fill(' ', 233, 111),
            Cards: [Fill(' ', 189, 24), Fill('·', 158, 23), Fill(' ', 225, 53), Fill(' ', 252, 235)]),
        new("Ember", Desk: Fill('╱', 52, 232), Bar: Fill(' ', 232, 215),
            Cards: [Fill(' ', 224, 88), Fill('.', 229, 94), Fill(' ', 230, 58), Fill(' ', 223, 235)]),
        new("Paper", Desk: Fill('▒', 187, 230), Bar: Fill(' ', 231, 65),
            Cards: [Fill(' ', 236, 231), Fill('·', 22, 151), Fill(' ', 52, 224), Fill(' ', 17, 153)]),
    ];

    private static Cell Fill(char character, int foreground, int background) =>
        new(character, new Style { Foreground = Color.Indexed(foreground), Background = Color.Indexed(background) });
}
