using System.Text.Json;

namespace ManagedCurses.Tests.Support;

/// <summary>xterm.js: a terminal emulator that others wrote, and that knows links and grapheme clusters.</summary>
internal static class XtermJs
{
    /// <summary>What each recording shows after each of its frames.</summary>
    public static View[][] Play(params IEnumerable<Recording> recordings)
    {
        Tools.RequireProgram("node");
        Tools.Require(Directory.Exists(Repository.PathTo("tests/xterm/node_modules/@xterm/headless")), "npm's @xterm/headless");
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathTo("recordings.json"), JsonSerializer.Serialize(recordings));
        return JsonSerializer.Deserialize<View[][]>(
            Tools.Run("node", Repository.PathTo("tests/xterm/show.js"), folder.PathTo("recordings.json")));
    }

    /// <summary>Without <paramref name="JoinsGraphemes"/> it has the widths of Unicode 6, in which emoji are narrow.</summary>
    public sealed record Recording(int Rows, int Columns, bool JoinsGraphemes, List<byte[]> Frames);

    public sealed record View(ShownCell[][] Cells, string Title, string Replies, bool IsSynchronizing);

    /// <summary>The colour is the underline's: -1, an index, or RGB with bit 24.</summary>
    public sealed record ShownCell(
        string Text, int Width, UnderlineStyle Underline, int Color, bool Strikethrough, bool Overline, string Link);
}
