using System.Globalization;
using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Terminals;

/// <summary>The settings that a console's output leaves behind in Windows Terminal. It keeps no cells.</summary>
internal sealed partial class ScriptedTerminal
{
    private int _interpreted;

    public ScriptedTerminal() => Palette = [.. Scheme];

    /// <summary>The user's colours, as 0xRRGGBB. No two of the first sixteen are alike, nor the parts of one.</summary>
    public static int[] Scheme { get; } =
    [
        .. Enumerable.Range(0, 16).Select(index => 0x102030 + (index * 0x030507)),
        .. from red in CubeLevels from green in CubeLevels from blue in CubeLevels select (red << 16) | (green << 8) | blue,
        .. Enumerable.Range(0, 24).Select(step => 0x080808 + (step * 0x0A0A0A)),
    ];

    /// <summary>Whether it has OSC 104, as from release 1.24.</summary>
    public bool ResetsPalette { get; init; }

    public int[] Palette { get; }

    /// <summary>The mode of mouse tracking, or 0. Changing one mode ends the others.</summary>
    public int Tracking { get; private set; }

    public bool CursorBlinks { get; set; } = true;

    public bool CursorShows { get; private set; } = true;

    public string Received { get; private set; } = "";

    private static int[] CubeLevels => [0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF];

    [GeneratedRegex(@"\e\[\?(?<modes>[\d;]+)(?<to>[hl])|\e\]4;(?<color>\d+);rgb:(?<rgb>../../..)\e\\|\e\]104\a|\e\[c")]
    private static partial Regex Sequence { get; }

    /// <summary>Takes output, and gives the replies.</summary>
    public string Show(string text)
    {
        Received += text;
        string replies = "";
        foreach (Match sequence in Sequence.Matches(Received, _interpreted))
        {
            _interpreted = sequence.Index + sequence.Length;
            string Part(string name) => sequence.Groups[name].Value;
            if (sequence.Value == "\e[c")
            {
                replies += "\e[?61;6;7;22;23;24;28;32;42c";
            }
            else if (Part("color") != "")
            {
                int color = int.Parse(Part("color"), CultureInfo.InvariantCulture);
                Palette[color] = Convert.ToInt32(Part("rgb").Replace("/", ""), 16);
            }
            else if (Part("modes") != "")
            {
                Array.ForEach(Part("modes").Split(';'), mode => SetMode(mode, Part("to") == "h"));
            }
            else if (ResetsPalette)
            {
                Scheme.CopyTo(Palette, 0);
            }
        }

        return replies;
    }

    private void SetMode(string mode, bool on)
    {
        Tracking = mode is not ("1000" or "1002" or "1003") ? Tracking : on ? int.Parse(mode, CultureInfo.InvariantCulture) : 0;
        CursorBlinks = mode == "12" ? on : CursorBlinks;
        CursorShows = mode == "25" ? on : CursorShows;
    }
}
