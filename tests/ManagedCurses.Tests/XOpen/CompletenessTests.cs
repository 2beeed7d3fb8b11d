using System.Reflection;
using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.XOpen;

public sealed class CompletenessTests
{
    private static readonly string[] OnlyForC =
    [
        "BC", "PC", "SP", "UP", "acs_map", "ospeed", "ttytype", "vw_printw", "vwprintw", "vw_scanw", "vwscanw",
        "new_prescr", "exit_curses", "exit_terminfo", "curses_trace",
    ];

    private static readonly string[] Ours =
        [.. typeof(Curses).GetMembers(BindingFlags.Public | BindingFlags.Static).Select(member => member.Name)];

    [Fact]
    public void EveryPublicNameOfNcursesIsThere()
    {
        string[] names = File.ReadAllLines(Repository.PathTo("tests/oracles/ncurses-names.txt"));

        Assert.Equal(OnlyForC.Order(), names.Except(Ours).Order());
    }

    [Fact]
    public void EveryConstantAndMacroOfTheHeaderIsThere()
    {
        Tools.Require(File.Exists("/usr/include/curses.h"), "the headers of ncurses (libncurses-dev)");
        string[] names =
        [
            .. Regex.Matches(
                File.ReadAllText("/usr/include/curses.h"),
                @"^#\s*define\s+((?:W?A_|W?ACS_|KEY_|COLOR_|BUTTON|ALL_MOUSE|REPORT_|[gs]et\w*yx)\w*)",
                RegexOptions.Multiline)
                .Select(match => match.Groups[1].Value),
        ];

        Assert.True(names.Length > 300);

        // KEY_EVENT belongs to an experiment that no distribution builds, and the others to version 1 of the mouse interface.
        Assert.Empty(
            names.Except(Ours).Except(["KEY_EVENT"]).Except(Enumerable.Range(1, 4).Select(n => $"BUTTON{n}_RESERVED_EVENT")));
    }
}
