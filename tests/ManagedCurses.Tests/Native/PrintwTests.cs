using System.Globalization;

namespace ManagedCurses.Tests.Native;

/// <summary>The C library formats the common conversions itself, and must give what glibc gives.</summary>
public sealed class PrintwTests
{
    // The decimal point is a comma in German, and two bytes in Pashto.
    [Theory]
    [InlineData("C", 50)]
    [InlineData("de_DE.UTF-8", 50)]
    [InlineData("ps_AF.UTF-8", 0)]
    public void RandomFormatsGiveTheBytesOfVsnprintf(string locale, int leastShareOfDoubles)
    {
        string output = Tools.Run("env", [.. VariablesOf(locale), NativeProgram.Build("printf"), "300000"]);

        Assert.Matches(@"\A\d+ \d+ \d+\n\z", output);
        int[] shares = [.. output.Split(' ').Select(share => int.Parse(share, CultureInfo.InvariantCulture))];
        Assert.True(shares[0] >= 90 && shares[1] >= 90 && shares[2] >= leastShareOfDoubles, $"Too few were compared: {output}");
    }

    [Theory]
    [InlineData("C.UTF-8")]
    [InlineData("de_DE.UTF-8")]
    public void EachFormIsAsOnNcurses(string locale)
    {
        string[] command = ["env", .. VariablesOf(locale), NativeProgram.Build("printw")];

        Assert.Equal(CLibrary.RunOnNcurses(command).Split('\n'), CLibrary.Run(command).Split('\n'));
    }

    private static string[] VariablesOf(string locale) => locale[0] == 'C' ? [$"LC_ALL={locale}"] : Locales.Variables(locale);
}
