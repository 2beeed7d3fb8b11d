using System.Reflection;
using System.Text.RegularExpressions;
using ManagedCurses.Input;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Input;

public sealed class KeyTableTests
{
    private readonly KeyTable _keys = new(TerminalDescription.BuiltIn("xterm"));

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("tmux-256color")]
    [InlineData("screen")]
    [InlineData("linux")]
    [InlineData("vt100")]
    [InlineData("vt420")]
    [InlineData("rxvt")]
    [InlineData("putty")]
    [InlineData("konsole")]
    [InlineData("cons25")]
    [InlineData("wy50")]
    [InlineData("ansi.sys")]
    public void CodesStringsAndNamesAreThoseOfNcurses(string terminal)
    {
        SystemTerminals.Require();
        string[] expected = Tools.Run(NativeProgram.Build("keys"), terminal).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var keys = new KeyTable(TerminalDescription.Load(terminal));

        var actual = new List<string>();
        for (int code = -1; code < 1024; code++)
        {
            if (KeyNames.Of(code, keys) is { } name)
            {
                actual.Add($"name {code} {name}");
            }

            for (int index = 0; keys.BindingOf(code, index) is { } binding; index++)
            {
                actual.Add($"bound {code} {Convert.ToHexString(binding.Text)}");
            }
        }

        Assert.Equal(expected, actual);
    }

    [Fact]
    public void TheConstantsAreThoseOfTheInstalledHeader()
    {
        Tools.Require(File.Exists("/usr/include/curses.h"), "the headers of ncurses (libncurses-dev)");
        var defined = Regex.Matches(File.ReadAllText("/usr/include/curses.h"), @"#define (KEY_\w+)\s+(0\d+)")
            .Select(match => (match.Groups[1].Value, Convert.ToInt32(match.Groups[2].Value, 8)));
        var ours = typeof(Curses).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Where(field => field.Name.StartsWith("KEY_", StringComparison.Ordinal))
            .Select(field => (field.Name, (int)field.GetRawConstantValue()));

        // C has a macro for these, which C# cannot use in a switch.
        var functionKeys = Enumerable.Range(1, 12).Select(number => ($"KEY_F{number}", KEY_F(number)));

        Assert.Equal(defined.Concat(functionKeys).Order(), ours.Order());
        Assert.Equal("KEY_F(12)", KeyNames.Of(KEY_F(12)));
    }

    [Fact]
    public void ADefinedKeyIsDecodedUntilItIsRemoved()
    {
        var decoding = new Decoding(_keys);

        Assert.True(_keys.Define("\eOA"u8, 600) && _keys.Define("yy"u8, 600));
        Assert.False(_keys.Has(KEY_UP));
        Assert.Equal("yy"u8, _keys.BindingOf(600, 1).Text);
        Assert.Equal([600, 600], decoding.Classic([.. "\eOAyy"u8]).Select(token => token.Code));

        Assert.True(_keys.Undefine(600));
        Assert.Equal(['y', 'y'], decoding.Classic([.. "yy"u8]).Select(token => token.Code));
        Assert.False(_keys.Undefine(600) || _keys.Define("yy"u8, 0));
    }

    [Fact]
    public void AStringThatOverlapsAnotherIsRefused()
    {
        Assert.Equal((-1, KEY_UP, 0), (_keys.CodeOf("\eO"u8), _keys.CodeOf("\eOAx"u8), _keys.CodeOf("zz"u8)));
        Assert.False(_keys.Define("\eO"u8, 601) || _keys.Define("\eOAx"u8, 601) || _keys.Define([], 601));
    }

    [Fact]
    public void ADisabledKeyIsUnknownUntilEnabled()
    {
        Assert.False(_keys.Enable(KEY_LEFT, true));
        Assert.True(_keys.Enable(KEY_LEFT, false));
        Assert.Equal((false, 0), (_keys.Has(KEY_LEFT), _keys.CodeOf("\eOD"u8)));
        Assert.True(_keys.Enable(KEY_LEFT, true));
        Assert.Equal(KEY_LEFT, _keys.CodeOf("\eOD"u8));
    }

    [Fact]
    public void ANulInAKeyStringIsMatched()
    {
        Assert.True(_keys.Define([0x80, (byte)'H'], 700));

        Assert.Equal(700, Assert.Single(new Decoding(_keys).Classic([0, (byte)'H'])).Code);
    }
}
