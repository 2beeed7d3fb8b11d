namespace ManagedCurses.Tests.Terminfo;

public class SourceReaderTests
{
    [Theory]
    [InlineData(@"\E\e\n\l\r\t\b\f\s\a", "\e\e\n\n\r\t\b\f \a")]
    [InlineData(@"^A^?^[^\^@", "\u0001\u007F\e\u001C\u0080")]
    [InlineData(@"\^\\\,\:", @"^\,:")]
    [InlineData(@"\0\0331\377", "\u0080\e1\u00FF")]
    [InlineData("%p1%^%d #=@", "%p1%^%d #=@")]
    [InlineData("ab\n\tcd", "abcd")]
    [InlineData("", "")]
    public void EscapesBecomeBytes(string source, string expected) =>
        Assert.Equal(expected, TerminalDescription.Parse($"t|Test, bel={source}, am,").GetString("bel"));

    [Fact]
    public void EachKindOfFieldIsRead()
    {
        var terminal = TerminalDescription.Parse("""
            # A comment, with a comma.
            t|Test,
                am, .bw, cols#0x50, lines#030, it#8,
                Tc, U8#1, Ss=x
            """);

        Assert.Equal(["am", "Tc", "cols#80", "it#8", "lines#24", "U8#1", "Ss=x"], terminal.Fields((_, text) => $"{text}"));
    }

    [Fact]
    public void OwnFieldsWinAndThenTheLeftmostUse()
    {
        var terminal = TerminalDescription.Parse("t|Test, bce@, it@, rep@, Ss@, cols#132, use=vt100, use=xterm,");

        Assert.Equal(("t", "Test"), (terminal.Name, terminal.LongName));
        Assert.DoesNotContain(terminal.Fields((_, _) => ""), field => field is "bce" or "it#8" or "rep=" or "Ss=");
        Assert.Equal(132, terminal.GetNumber("cols"));
        Assert.Equal("\e[K$<3>", terminal.GetString("el"));
        Assert.Equal(8, terminal.GetNumber("colors"));
    }

    [Theory]
    [InlineData("", "no names")]
    [InlineData("t, use=nothing,", "nothing is not built in")]
    [InlineData("t, cols=80,", "wrong type")]
    [InlineData("t, cols#8o,", "not a number")]
    [InlineData("t, cols#9999999999,", "not a number")]
    public void AMistakeIsNamed(string source, string fault) =>
        Assert.Contains(fault, Assert.Throws<TerminalException>(() => TerminalDescription.Parse(source)).Message);
}
