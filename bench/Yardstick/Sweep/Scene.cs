namespace Yardstick.Sweep;

/// <summary>The kind of text that calls are given and windows hold, and the windows' background.</summary>
/// <param name="Name">The kind of text.</param>
/// <param name="Text">A string of about 24 columns.</param>
/// <param name="Glyph">The text of one cell.</param>
/// <param name="Rule">The text of a cell of one column, for lines.</param>
/// <param name="IsPatterned">Whether the background has a character and colours.</param>
internal sealed record Scene(string Name, string Text, string Glyph, string Rule, bool IsPatterned = false)
{
    private static readonly Scene[] Plain =
    [
        new("ASCII", "The quick brown fox runs", "x", "="),
        new("non-ASCII", "Привет, 世界 ─ café 한글", "世", "═"),
        new("marked", "Cafe\u0301 Vie\u0323\u0302t น้ำดื่ม ma\u0304o ri\u0300", "e\u0301", "o\u0308"),
    ];

    public static IReadOnlyList<Scene> All { get; } = [.. Plain, .. Plain.Select(scene => scene with { IsPatterned = true })];

    public override string ToString() => IsPatterned ? $"{Name}, patterned" : Name;
}
