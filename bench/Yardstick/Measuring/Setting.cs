namespace Yardstick;

/// <summary>The size of the screen, and the seed of the text.</summary>
internal sealed record Setting(int Rows = 60, int Columns = 200, uint Seed = 1)
{
    public const string Usage = "ROWS COLUMNS [SEED], at least 16 by 60";

    public string[] Arguments => [$"{Rows}", $"{Columns}", $"{Seed}"];

    /// <summary>Null for words that are not as <see cref="Usage"/> says, or for a screen too small for the workloads.</summary>
    public static Setting? Parse(string[] words) => words.Select(word => int.TryParse(word, out int n) ? n : -1).ToArray() switch
    {
        [] => new(),
        [>= 16 and var rows, >= 60 and var columns] => new(rows, columns),
        [>= 16 and var rows, >= 60 and var columns, >= 0 and var seed] => new(rows, columns, (uint)seed),
        _ => null,
    };
}
