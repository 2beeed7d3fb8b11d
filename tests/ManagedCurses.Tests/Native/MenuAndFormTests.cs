using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

/// <summary>What the C library adds to menus and forms: structures, pointers, errno, bytes and callbacks.</summary>
public sealed class MenuAndFormTests
{
    private const string Utf8 = "LC_ALL=C.UTF-8";

    public static MatrixTheoryData<string, int> Seeds => new(["menu-fields", "form-fields"], Enumerable.Range(1, 4));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AfterEachRandomCallAndInsideHooksTheStructuresAreAsInNcurses(string program, int seed)
    {
        string[] command = [NativeProgram.Build(program), $"{seed}", "1000"];

        string expected = CLibrary.RunOnNcurses(command);

        Assert.Contains("_term 1", expected);
        Assert.Equal(expected, CLibrary.Run(command));
    }

    [Theory]
    [InlineData("pointers")]
    [InlineData("lifetimes")]
    [InlineData("renaming")]
    [InlineData("errors")]
    [InlineData("nulls")]
    [InlineData("types")]
    [InlineData("callbacks")]
    [InlineData("leaving")]
    [InlineData("screens")]
    [InlineData("collections")]
    [InlineData("hopeless")]
    public void WhatOnlyCCanAskIsAsOnNcurses(string topic) => AssertAsOnNcurses([Utf8], topic);

    [Fact]
    public void AFreedPointerIsRefusedAndDoesNotStandForTheDefaults()
    {
        ILookup<string, string> results = CLibrary.Run(Utf8, NativeProgram.Build("eti-boundary"), "freed")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(" = "))
            .ToLookup(parts => parts[1], parts => parts[0].Split('(')[0]);

        Assert.Equal(["-2", "0", "-1", "-5", "127", "45"], results.Select(result => result.Key));
        Assert.Equal(["item_count", "top_row", "item_index", "field_index"], results["-1"]);
        Assert.DoesNotContain(results["0"], name => Regex.IsMatch(name, "^(set|free|post|unpost|scale)_|driver|info"));
    }

    [Theory]
    [InlineData("C.UTF-8", "c3a9e697a561")]
    [InlineData("ru_RU.KOI8-R", "d6d5cb")]
    [InlineData("ja_JP.SHIFT_JIS", "955cb161")]
    [InlineData("zh_CN.GBK", "816161")]
    public void NamesAndBuffersAreTextInTheLocale(string locale, string bytes) =>
        AssertAsOnNcurses(VariablesOf(locale), "text", bytes);

    // ncurses is no judge here: it garbles several of these, and its menus refuse the bytes of a multibyte character.
    [Theory]
    [InlineData("C.UTF-8", "c3a9e697a561", "<c3><a9><e6><97><a5>a", "<e9><65e5>a")]
    [InlineData("ru_RU.KOI8-R", "d6d5cb", "<d6><d5><cb>", "<436><443><43a>")]
    [InlineData("ja_JP.SHIFT_JIS", "955cb161", @"<95>\<b1>a", "<8868><ff71>a")]
    [InlineData("zh_CN.GBK", "816161", "<81>aa", "<4e64>a")]
    public void TheDriversTakeTheLocalesBytesOneAtATime(string locale, string bytes, string held, string shown)
    {
        string[] lines = CLibrary.Run([.. VariablesOf(locale), NativeProgram.Build("eti-boundary"), "typing", bytes]).Split('\n');

        Assert.Matches($@"^(0 )+valid 0 \[{Regex.Escape(held)} +\]$", lines[0]);
        Assert.Equal(shown, lines[1].TrimEnd(' ', '|'));
        Assert.Equal(["item_index(current_item(menu)) = 1", $"[{held}]"], lines[2..4]);
    }

    [Fact]
    public void NumbersHaveTheLocalesDecimalPoint()
    {
        string[] variables = VariablesOf("ru_RU.KOI8-R");

        Assert.Contains("[1,50 ", CLibrary.Run([.. variables, NativeProgram.Build("eti-boundary"), "numbers"]));
        AssertAsOnNcurses(variables, "numbers");
    }

    private static string[] VariablesOf(string locale) => locale == "C.UTF-8" ? [Utf8] : Locales.Variables(locale);

    private static void AssertAsOnNcurses(string[] variables, params string[] arguments)
    {
        string[] command = [.. variables, NativeProgram.Build("eti-boundary"), .. arguments];

        Assert.Equal(CLibrary.RunOnNcurses(["env", .. command]).Split('\n'), CLibrary.Run(command).Split('\n'));
    }
}
