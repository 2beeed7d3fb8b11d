using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

public sealed class AbiTests
{
    [Fact]
    public void EveryNameIsExportedUnderTheVersionAndSizeThatNcursesHas()
    {
        HashSet<string> names = [.. File.ReadAllLines(Repository.PathTo("tests/oracles/ncurses-names.txt"))];
        HashSet<string> ours = [.. SymbolsOf(CLibrary.File).Select(symbol => symbol.Versioned)];
        var theirs = SystemSymbols("tinfo", "ncursesw", "panelw", "ncurses", "panel")
            .Where(symbol => names.Contains(Regex.Replace(symbol.Name, "_sp$", "")))
            .ToList();

        Assert.Empty(names.Except(theirs.Select(symbol => symbol.Name)));
        Assert.Empty(theirs.Select(symbol => symbol.Versioned).Except(ours));
    }

    [Fact]
    public void EverySymbolOfTheMenuAndFormLibrariesIsExportedUnderItsVersion()
    {
        string[] theirs = [.. MenuAndFormSymbols().Select(symbol => symbol.Versioned)];

        Assert.Contains("TYPE_ENUM@NCURSES6_5.0.19991023 8", theirs);
        Assert.Empty(theirs.Except(SymbolsOf(CLibrary.File).Select(symbol => symbol.Versioned)));
    }

    [Theory]
    [InlineData("-L{0} -lmenu -lform -lcurses")]
    [InlineData("-L{0} -lmenuw -lformw -lncursesw")]
    [InlineData("-lmenu -lform -lncurses -ltinfo")]
    [InlineData("-lmenuw -lformw -lncursesw -ltinfo")]
    public void AProgramWithMenusAndFormsRunsWhicheverLibrariesItWasLinkedWith(string libraries)
    {
        using var folder = new ScratchFolder();
        (string source, string program) = (folder.PathTo("app.c"), folder.PathTo("app"));
        File.WriteAllText(source, """
            #include <form.h>
            #include <menu.h>
            int main(void) {
                FIELDTYPE *type = TYPE_INTEGER;
                FIELD *field = new_field(1, 5, 0, 0, 0, 0);
                int result = set_field_type(field, type, 0, 1L, 9L);
                printf("%d %d %s", result, field_type(field) == type, item_name(new_item("name", "")));
            }
            """);
        Tools.Run("cc", [source, "-o", program, .. libraries.Split(' ').Select(word => word.Replace("{0}", CLibrary.Folder))]);

        Assert.Equal("0 1 name", CLibrary.Run(program));
    }

    [Fact]
    public void NothingOfTheRuntimeIsExported()
    {
        HashSet<string> names = [.. File.ReadAllLines(Repository.PathTo("tests/oracles/ncurses-names.txt"))];
        names.UnionWith(MenuAndFormSymbols().Select(symbol => symbol.Name));

        Assert.All(
            SymbolsOf(CLibrary.File),
            symbol => Assert.True(
                names.Contains(Regex.Replace(symbol.Name, "_sp$", "")) || symbol.Name is ['_', 'n', 'c', '_', ..], symbol.Name));
    }

    [Theory]
    [InlineData("-L{0}", "-lcurses")]
    [InlineData("-lncursesw", "-ltinfo")]
    [InlineData("-lncurses", "-ltinfo")]
    public void AProgramRunsWhicheverLibraryItWasLinkedWith(string first, string second)
    {
        using var folder = new ScratchFolder();
        (string source, string program) = (folder.PathTo("app.c"), folder.PathTo("app"));
        File.WriteAllText(source, """
            #include <curses.h>
            int main(void) {
                newterm("xterm-256color", fopen("/dev/null", "w"), stdin), start_color(), printw("%d", 42);
                int column = getcurx(stdscr);
                printf("%d %d %c %s", COLORS, column, (int)mvinch(0, 1), curses_version());
            }
            """);
        Tools.Run("cc", source, "-o", program, first.Replace("{0}", CLibrary.Folder), second);

        Assert.StartsWith("256 2 2 ncurses 6.4.20221231 (ManagedCurses ", CLibrary.Run(program));
    }

    // The program reads our structures through the macros of the installed headers, which holds the layouts against them.
    [Theory]
    [InlineData("macros", "C.UTF-8")]
    [InlineData("variables", "C.UTF-8")]
    [InlineData("bytes", "C.UTF-8")]
    [InlineData("bytes", "C")]
    [InlineData("buffers", "C.UTF-8")]
    [InlineData("overlap", "C.UTF-8")]
    [InlineData("widths", "C.UTF-8")]
    [InlineData("nulls", "C")]
    [InlineData("terminfo", "C")]
    public void WhatOnlyCCanAskIsAsOnNcurses(string topic, string locale)
    {
        string[] command = [NativeProgram.Build("boundary"), topic, locale];

        Assert.Equal(CLibrary.RunOnNcurses(command).Split('\n'), CLibrary.Run(command).Split('\n'));
    }

    [Fact]
    public void BytesAreTextInTheHostsSingleByteLocale()
    {
        Tools.Require(Directory.Exists("/usr/share/i18n/charmaps"), "the sources of locales (locales)");
        using var folder = new ScratchFolder();
        Tools.Run("localedef", "-i", "en_US", "-f", "ISO-8859-15", folder.PathTo("latin9"));
        string[] command = ["env", $"LOCPATH={folder.PathTo(".")}", NativeProgram.Build("boundary"), "legacy", "latin9"];

        string ours = CLibrary.Run(command[1..]);

        Assert.Contains(" 20ac+", ours);
        Assert.Equal(CLibrary.RunOnNcurses(command), ours);
    }

    [Fact]
    public void TheDeliberateDifferencesFromNcursesAreAsDocumented()
    {
        string[] command = [NativeProgram.Build("boundary"), "differences", "C.UTF-8"];

        Assert.Equal("cut short a\uFFFDb, length 6, LINES 24\n", CLibrary.Run(command));
        Assert.Equal("cut short a  , length 5, LINES 30\n", CLibrary.RunOnNcurses(command));
    }

    private static IEnumerable<(string Name, string Versioned)> MenuAndFormSymbols() =>
        SystemSymbols("menuw", "formw", "menu", "form");

    private static IEnumerable<(string Name, string Versioned)> SystemSymbols(params string[] libraries) =>
        libraries.SelectMany(name => SymbolsOf(Tools.Run("cc", $"-print-file-name=lib{name}.so.6").Trim()));

    private static IEnumerable<(string Name, string Versioned)> SymbolsOf(string library)
    {
        Tools.RequireProgram("readelf");
        return Regex.Matches(
            Tools.Run("readelf", "--dyn-syms", "-W", library), @"(\d+) (FUNC|OBJECT) +GLOBAL +DEFAULT +\d+ (\w+)@@?(\S+)")
            .Select(match => match.Groups)
            .Select(parts => (parts[3].Value, $"{parts[3]}@{parts[4]} {(parts[2].Value == "OBJECT" ? parts[1] : "")}"));
    }
}
