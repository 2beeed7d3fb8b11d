using static ManagedCurses.Tests.Support.Windows;
using static ManagedCurses.TextAttributes;

namespace ManagedCurses.Tests.Drawing;

public sealed class BackgroundTests
{
    private static readonly Style OnBlue = Colors(Color.White, Color.Blue, Underline);

    public static TheoryData<string, string[]> Erasures => new()
    {
        { "erase", ["....", "....", "...."] },
        { "to the end of the line", ["abcd", "e...", "ijkl"] },
        { "to the end of the window", ["abcd", "e...", "...."] },
        { "scroll up", ["efgh", "ijkl", "...."] },
        { "scroll down", ["....", "abcd", "efgh"] },
        { "insert a line", ["abcd", "....", "efgh"] },
        { "delete a line", ["abcd", "ijkl", "...."] },
        { "delete a character", ["abcd", "egh.", "ijkl"] },
        { "newline", ["abcd", "e...", "ijkl"] },
        { "grow", ["abcd.", "efgh.", "ijkl.", "....."] },
    };

    [Fact]
    public void ABackgroundStartsAsAPlainSpace() => Assert.Equal(new Cell(' '), Blank(1, 1).Background);

    [Fact]
    public void SettingWithoutRepaintingChangesNoCell()
    {
        var window = Filled("a ");
        window.SetBackground(new Cell('.', OnBlue), repaint: false);

        Assert.Equal(new Cell('.', OnBlue), window.Background);
        Assert.Equal([new Cell('a'), new Cell(' ')], [window[0, 0], window[0, 1]]);
    }

    [Fact]
    public void ApplyingReachesEveryCell()
    {
        var window = Filled("a ", "  ");
        window.SetBackground(new Cell('.', OnBlue));

        AssertRows(window, "a.", "..");
        Assert.Equal([new Cell('a', OnBlue), new Cell('.', OnBlue)], [window[0, 0], window[1, 1]]);
    }

    [Fact]
    public void WrittenAndInsertedTextGetsTheBackgroundsAttributes()
    {
        var window = Blank(1, 6);
        window.SetBackground(new Cell(' ', With(Underline)));
        window.Write("a", With(Bold));
        window.Write(new Cell('b', With(Italic)));
        window.Insert("c", With(Dim));

        Assert.Equal(
            [Bold | Underline, Italic | Underline, Dim | Underline],
            Enumerable.Range(0, 3).Select(x => window[0, x].Style.Attributes));
    }

    [Fact]
    public void APlainBlankBecomesTheBackgroundCharacterAndAStyledOneStays()
    {
        var window = Filled("xxxxxx");
        window.SetBackground(new Cell('.'), repaint: false);
        window.Write("a ", With(Bold));
        window.Write(new Cell(' '));
        window.Write(new Cell(' ', With(Bold)));
        window.Insert(" ");

        AssertRows(window, "a.. .x");
    }

    [Fact]
    public void AColourIsTheCharactersOwnElseTheCurrentOneElseTheBackgrounds()
    {
        var window = Blank(1, 4);
        window.SetBackground(new Cell(' ', Colors(Color.White, Color.Blue)));
        window.Style = Colors(Color.Green);
        window.Write(new Cell('a', Colors(Color.Red)));
        window.Write(new Cell('b'));
        window.Style = default;
        window.Write(new Cell('c'));

        Assert.Equal(
            [Colors(Color.Red, Color.Blue), Colors(Color.Green, Color.Blue), Colors(Color.White, Color.Blue)],
            Enumerable.Range(0, 3).Select(x => window[0, x].Style));
    }

    [Fact]
    public void AStylePassedToWriteIsTheCurrentRenditionForThatCallOnly()
    {
        var window = Blank(1, 4);
        window.Style = Colors(Color.Green, attributes: Bold);
        window.Write("a", With(Italic));
        window.Write("b");

        Assert.Equal([With(Italic), Colors(Color.Green, attributes: Bold)], [window[0, 0].Style, window[0, 1].Style]);
    }

    [Theory]
    [MemberData(nameof(Erasures))]
    public void WhateverMakesEmptyCellsFillsThemWithTheBackground(string operation, string[] expected)
    {
        var window = Filled("abcd", "efgh", "ijkl");
        window.SetBackground(new Cell('.', OnBlue), repaint: false);
        window.Style = Colors(Color.Red, Color.Red, Bold);
        window.Move(1, 1);

        Action erase = operation switch
        {
            "erase" => window.Erase,
            "to the end of the line" => window.EraseToEndOfLine,
            "to the end of the window" => window.EraseToEndOfWindow,
            "scroll up" => () => window.Scroll(),
            "scroll down" => () => window.Scroll(-1),
            "insert a line" => () => window.InsertLines(),
            "delete a line" => () => window.DeleteLines(),
            "delete a character" => window.DeleteCharacter,
            "newline" => () => window.Write("\n"),
            _ => () => window.Resize(4, 5),
        };
        erase();

        AssertRows(window, expected);
        int row = Array.FindIndex(expected, text => text.Contains('.'));
        Assert.Equal(new Cell('.', OnBlue), window[row, window.Columns - 1]);
    }

    [Fact]
    public void ABackgroundInACellMovesWithTheCell()
    {
        var window = Blank(2, 4);
        window.SetBackground(new Cell('.', OnBlue));
        window.SetBackground(new Cell('#'), repaint: false);

        window.Scroll();
        window.Insert("a");
        window.Move(0, 2);
        window.DeleteCharacter();

        AssertRows(window, "a..#", "####");
        Assert.Equal(new Cell('.', OnBlue), window[0, 2]);
    }

    [Fact]
    public void ACellDoesNotRecordWhereItsAttributesCameFrom()
    {
        var window = Blank(1, 2);
        window.SetBackground(new Cell(' ', With(Underline)));
        window.Write("a", With(Underline | Bold));

        window.SetBackground(new Cell(' '));

        Assert.Equal(With(Bold), window[0, 0].Style);
    }

    [Fact]
    public void SettingSwapsTheBackgroundsAttributesInTheCurrentRendition()
    {
        var window = Blank(1, 2);
        window.Style = With(Bold);

        window.SetBackground(new Cell(' ', With(Underline)), repaint: false);
        Assert.Equal(With(Bold | Underline), window.Style);

        window.SetBackground(new Cell(' ', With(Italic)), repaint: false);
        Assert.Equal(With(Bold | Italic), window.Style);
    }

    [Theory]
    [InlineData("", " ")]
    [InlineData("\e", "#")]
    [InlineData("\u009b", "#")]
    [InlineData("\u0301\u0302", "#\u0301\u0302")]
    [InlineData("▒", "▒")]
    [InlineData("e\u0301", "e\u0301")]
    public void TheCharacterIsCheckedAndTheStyleAlwaysApplies(string requested, string expected)
    {
        var window = Blank(1, 2);
        window.SetBackground(new Cell('#'));

        window.SetBackground(new Cell(requested, OnBlue));

        Assert.Equal(new Cell(expected, OnBlue), window.Background);
        Assert.Equal(new Cell(expected, OnBlue), window[0, 1]);
    }

    [Fact]
    public void AWideBackgroundIsRefusedAndNothingChanges()
    {
        var window = Blank(1, 2);

        Assert.Throws<ArgumentException>(() => window.SetBackground(new Cell('世', OnBlue)));

        Assert.Equal(new Cell(' '), window.Background);
    }

    [Theory]
    [InlineData(Dialect.Ncurses, false)]
    [InlineData(Dialect.Svr4, false)]
    [InlineData(Dialect.XOpen, true)]
    public void EachColourFollowsANewBackgroundUnlessItIsTheTextsOwn(Dialect dialect, bool allFollow)
    {
        var screen = OpenScreen(1, 4);
        (screen.Dialect, Window window) = (dialect, screen.Root);
        window.Write("u");
        window.SetBackground(new Cell(' ', Colors(Color.White, Color.Blue)), repaint: false);
        window.Write("r", Colors(Color.Red));
        window.Write("g", Colors(Color.Unset, Color.Green));
        Assert.Equal(Colors(Color.Red, Color.Blue), window[0, 1].Style);

        Style theme = Colors(Color.Yellow, Color.Rgb(90, 20, 60));
        window.SetBackground(new Cell(' ', theme));

        Assert.Equal(
            allFollow
                ? [theme, theme, theme]
                : [theme, theme with { Foreground = Color.Red }, theme with { Background = Color.Green }],
            Enumerable.Range(0, 3).Select(x => window[0, x].Style));
    }

    [Fact]
    public void TheTerminalsDefaultColourIsAColourOfItsOwn()
    {
        var window = Blank(1, 2);
        window.SetBackground(new Cell(' ', OnBlue));
        window.Write("a", Colors(Color.Default, Color.Default));

        window.SetBackground(new Cell(' ', Colors(Color.Red, Color.Green)));

        Assert.Equal(Colors(Color.Default, Color.Default), window[0, 0].Style);
    }

    [Fact]
    public void WithAutoRefreshApplyingShowsAtOnceAndSettingDoesNot()
    {
        var screen = OpenScreen(1, 3);
        screen.Root.AutoRefresh = true;

        screen.Root.SetBackground(new Cell('.'));
        screen.Root.SetBackground(new Cell('#'), repaint: false);

        AssertRows(screen, "...");
    }

    [Fact]
    public void ApplyingInASubwindowKeepsAWideCharacterOnItsEdgeWhole()
    {
        var window = Filled("世界");

        window.CreateSubwindow(1, 2, 0, 1).SetBackground(new Cell('.', OnBlue));

        AssertRows(window, "世界");
        Assert.All(Enumerable.Range(0, 4), x => Assert.Equal(OnBlue, window[0, x].Style));
    }
}
