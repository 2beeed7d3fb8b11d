using ManagedCurses.Tests.XOpen.Scripts;

namespace ManagedCurses.Tests.Drawing.Dumps;

/// <summary>One library saves windows and describes them. The other loads them, and must describe them alike.</summary>
[Collection(nameof(ProcessState))]
public sealed class DumpExchangeTests : IDisposable
{
    private const int WindowsInAFile = 25;
    private const int EveryAttribute = 0xFFFF;

    // ncurses 6.4 takes the names of the others for names of the same length, in its own files too.
    private const int AttributesThatNcursesReads = 0x7F;

    private static readonly string[] Open = ["newterm 12 30 |xterm-256color", "start_color"];
    private static readonly string[] Options =
        ["clearok", "idlok", "idcok", "keypad", "leaveok", "notimeout", "scrollok", "syncok", "immedok"];
    private static readonly string[] Narrow =
    [
        "a", "s", "1", " ", "\\", "{", "}", "^", "+", ":", "é",
        "\u00a0", "ÿ", "─", "𝄞", "e\u0301", "\\\u0301", "o\u0300\u0301\u0302\u0303",
    ];

    private static readonly string[] Characters = [.. Narrow, "\u0001", "\t", "\u001b", "\u007f", "\u0085"];
    private static readonly int[] Pairs = [0, 0, 1, 255, 256, 300, 32767];
    private static readonly string[] Wide = ["世", "😀", "界\u0301"];

    private readonly ScreenScript _script = new();

    public void Dispose() => _script.Dispose();

    [Fact]
    public void WindowsOfNcursesLoadHere() =>
        Exchange(_script.OnNcurses, _script.Here, EveryAttribute, leastSide: 1, ["pen_pair"]);

    // ncurses 6.4 refuses every window of one row or one column, and reads no pair for the current rendition.
    [Fact]
    public void WindowsFromHereLoadInNcurses() =>
        Exchange(_script.Here, _script.OnNcurses, AttributesThatNcursesReads, leastSide: 2, []);

    [Fact]
    public void WindowsFromHereLoadHere() => Exchange(_script.Here, _script.Here, EveryAttribute, leastSide: 1, ["pen_pair"]);

    [Theory]
    [InlineData("newwin 1 5 0 0")]
    [InlineData("newwin 5 1 0 0")]
    [InlineData("newwin 2 2 0 0; store 0 0 128 0 |a")]
    [InlineData("newwin 2 2 0 0; store 0 0 32768 0 |a")]
    [InlineData("newwin 2 2 0 0; pen 0 3")]
    public void WhatNcursesLosesFromOurFilesItLosesFromItsOwn(string window)
    {
        string[] save = [.. Open, .. window.Split("; "), "write_to |dump", "putwin", "cells", "pen_pair"];
        string[] load = [.. Open, "read_from |dump", "getwin", "cells", "pen_pair"];
        string saved = _script.OnNcurses(save);
        string own = _script.OnNcurses(load);
        _script.Here(save);

        Assert.NotEqual(From("cells:", saved), From("cells:", own));
        Assert.Equal(own, _script.OnNcurses(load));
    }

    [Fact]
    public void NcursesLoadsWhatItCanHoldOfAnExtendedFile()
    {
        string loaded =
            _script.OnNcurses([.. Open, $"read_from |{Samples.PathTo("version-1.dump")}", "getwin", "cells", "getwin", "place"]);

        Assert.Contains("\n 72/20/0 67/20/0 62/20/0 69 64 68/0/300 70/2/300 20 20 20\n", loaded);
        Assert.Contains(" 7a+300+301+302+303 ", loaded);
        Assert.Contains("getwin: = 1\nplace: 0 0 2 3", loaded);
    }

    [Theory]
    [InlineData("scr_restore")]
    [InlineData("scr_set")]
    public void ScreenDumpsGoBothWays(string call)
    {
        string[] save = [.. Open, "pen 32 300", "write 3 4 |a世\\}e\u0301", "wnoutrefresh", "scr_dump |dump", "frame", "getsyx"];
        string[] load = [.. Open, "write 5 5 |former", "wnoutrefresh", $"{call} |dump", "frame", "getsyx"];

        ScreenScript.AssertEqual(From("frame:", _script.OnNcurses(save)), From("frame:", _script.Here(load)));
        ScreenScript.AssertEqual(From("frame:", _script.Here(save)), From("frame:", _script.OnNcurses(load)));
    }

    [Fact]
    public void AWideCharacterThatNcursesSavedInPartIsABlank()
    {
        _script.OnNcurses([.. Open, "write 0 0 |a世", "derwin 1 2 0 0", "write_to |dump", "putwin"]);

        Assert.EndsWith("cells:\n 61 20 = 0\n", _script.Here([.. Open, "read_from |dump", "getwin", "cells"]));
    }

    private static string From(string start, string printed) => printed[printed.IndexOf(start, StringComparison.Ordinal)..];

    private static void Exchange(
        Func<IEnumerable<string>, string> saver,
        Func<IEnumerable<string>, string> loader,
        int attributes,
        int leastSide,
        string[] more)
    {
        IEnumerable<int> windows = Enumerable.Range(0, WindowsInAFile);
        string[] describe =
            [.. windows.SelectMany(index => (string[])[$"choose {index}", "place", "settings", "cells", .. more])];
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            string saved =
                saver([.. Open, "write_to |dump", .. windows.SelectMany(_ => Draw(random, attributes, leastSide)), .. describe]);
            string loaded = loader([.. Open, "read_from |dump", .. windows.Select(_ => "getwin"), "getwin", .. describe]);

            Assert.Contains($"getwin: = {WindowsInAFile - 1}\ngetwin: = -1\n", loaded);
            ScreenScript.AssertEqual(From("choose 0:", saved), From("choose 0:", loaded));
        }
    }

    private static IEnumerable<string> Draw(Random random, int attributes, int leastSide)
    {
        (int rows, int columns) = (random.Next(leastSide, 7), random.Next(leastSide, 12));
        yield return random.Next(4) == 0
            ? $"newpad {rows} {columns}"
            : $"newwin {rows} {columns} {random.Next(5)} {random.Next(9)}";
        for (int row = 0; row < rows; row++)
        {
            for (int column = random.Next(3); column < columns; column += random.Next(1, 3))
            {
                bool isWide = column + 1 < columns && random.Next(5) == 0;
                yield return $"store {row} {column} {Rendition()} |{random.GetItems(isWide ? Wide : Characters, 1)[0]}";
                column += isWide ? 1 : 0;
            }
        }

        yield return $"background {Rendition()} |{random.GetItems(Narrow, 1)[0]}";
        yield return $"pen {Rendition()}";
        yield return $"wsetscrreg {random.Next(rows)} {random.Next(rows)}";
        yield return $"wmove {random.Next(rows)} {random.Next(columns)}";
        yield return $"wtimeout {random.Next(-1, 3) * random.Next(1, 999) / random.Next(1, 3)}";
        foreach (string option in Options)
        {
            yield return $"{option} {random.Next(2)}";
        }

        yield return "putwin";

        string Rendition() => $"{random.Next() & random.Next() & (attributes * random.Next(2))} {random.GetItems(Pairs, 1)[0]}";
    }
}
