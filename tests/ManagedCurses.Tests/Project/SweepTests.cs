using System.Text;
using System.Text.RegularExpressions;
using ManagedCurses.Forms;
using ManagedCurses.Menus;
using Yardstick.Sweep;

namespace ManagedCurses.Tests.Project;

/// <summary>The benchmark's list of calls: that it leaves none out, and that none allocates.</summary>
[Collection(nameof(ProcessState))]
public sealed class SweepTests
{
    // A program calls these to start or to end, or they wait or work on files.
    private const string Untimed = """
        initscr newterm endwin delscreen set_term new_prescr setupterm restartterm tgetent set_curterm del_curterm exit_curses
        exit_terminfo start_color use_default_colors assume_default_colors reset_color_pairs use_env use_tioctl use_extended_names
        use_legacy_coding use_screen use_window filter nofilter ripoffline slk_init resizeterm resize_term def_shell_mode
        reset_shell_mode napms delay_output flash mcprint putwin getwin scr_dump scr_restore scr_init scr_set curses_trace
        define_key
        """;

    [Fact]
    public void EveryOtherFunctionOfCursesInTheCLibraryIsTimedInOneOfItsForms()
    {
        string symbols = File.ReadAllText(Repository.PathTo("src/ManagedCurses.Native/Build/symbols.txt"));
        HashSet<string> known = [.. Runner.Calls.SelectMany(call => call.Names).Concat(Untimed.Split()).Select(CoreOf)];
        string[] data = [.. typeof(Curses).GetProperties().Select(property => property.Name), "acs_map", "ospeed", "ttytype"];
        IEnumerable<string> menusAndForms =
            typeof(CursesMenus).GetMethods().Concat(typeof(CursesForms).GetMethods()).Select(method => method.Name);

        IEnumerable<string> functions = Regex.Matches(symbols, @"(?<=^ .*)\b[a-z]\w+", RegexOptions.Multiline)
            .Select(match => match.Value).Except(data).Except(menusAndForms);

        Assert.Equal("", string.Join(' ', functions.Where(name => !known.Contains(CoreOf(name))).Distinct()));

        static string CoreOf(string name) => Regex.Replace(name, "^(mv|vw_?)?w?|_sp$", "");
    }

    [Fact]
    public void NoCallAllocatesUnlessItIsListedAsDoingSo()
    {
        List<string> allocating = [];
        foreach (TimedCall call in Runner.Groups.Where(group => group.Title != "Printing").SelectMany(group => group.Calls)
            .Where(call => !call.Allocates && !call.NeedsTty))
        {
            byte[] keys = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(call.Keys, Runner.MostRepetitions)));
            allocating.AddRange(
                from scene in new[] { Scene.All[0], Scene.All[^2], Scene.All[^1] }
                let bytes = Runner.Measure(call, scene, new MemoryStream(keys), Stream.Null).Allocated
                where bytes > 0
                select $"{call.Source} in {scene}: {bytes} bytes");
        }

        Assert.True(allocating.Count == 0, string.Join('\n', allocating));
    }
}
