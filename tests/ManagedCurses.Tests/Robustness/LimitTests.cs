namespace ManagedCurses.Tests.Robustness;

/// <summary>Each limit, in a process whose heap could not hold what lies past it.</summary>
public sealed class LimitTests
{
    private const int SmallHeap = 48;

    [Theory]
    [InlineData("32768", "1")]
    [InlineData("1", "32768")]
    [InlineData("8000", "8001")]
    [InlineData("2147483647", "2147483647")]
    public void AWindowPastTheLimitsIsRefusedBeforeItIsAllocated(string rows, string columns)
    {
        Assert.Contains("32,767 rows and columns, and at most 64,000,000 cells", Run("Windows", rows, columns));
        Assert.Equal("True True -1 abc", Run("ClassicWindows", rows, columns));
    }

    [Theory]
    [InlineData("32767", "1", SmallHeap)]
    [InlineData("1", "32767", SmallHeap)]
    [InlineData("8000", "8000", 1100)]
    public void AWindowAtTheLimitsWorksInSixteenBytesACell(string rows, string columns, int heap) =>
        Assert.Equal("True", CappedHost.Run(heap, "Limit.Windows", rows, columns));

    [Fact]
    public void AWindowThatMemoryCannotHoldIsNullInTheClassicFace() =>
        Assert.Equal("True True -1 abc", Run("ClassicWindows", "8000", "8000"));

    [Fact]
    public void SubwindowsNestAThousandDeep() => Assert.Equal("1000 Subwindows nest at most 1,000 deep.", Run("Nesting"));

    [Theory]
    [InlineData(65_535, 40, "<4096x40>")]
    [InlineData(40, 65_535, "<40x4096>")]
    public void AReportedSizeIsClamped(int rows, int columns, string size)
    {
        string[] command = PtyProcess.HostCommand("Limit.ReportedSize");
        using var program = new PtyProcess(command, rows, columns, CappedHost.Cap(SmallHeap));

        Assert.Equal(default, program.WaitForExit());
        Assert.Contains(size, program.Output);
    }

    [Fact]
    public void AClusterKeeps32CodePoints() => Assert.Equal("32 x", Run("Cluster"));

    [Fact]
    public void ALinkTakes2048BytesAndIsForgottenWithItsCell() => Assert.Matches("^29999 .*2,048 bytes", Run("Links"));

    [Fact]
    public void AHugeEntryIsRefusedUnread()
    {
        using var folder = new ScratchFolder();
        using (FileStream entry = File.Create(folder.PathTo("database/h/huge")))
        {
            entry.SetLength(256 << 20);
        }

        Assert.Contains("32 KiB", Run("Entry", folder.PathTo("database")));
    }

    [Fact]
    public void AnExpansionEndsAt64KiB() => Assert.Equal("65536 True True", Run("Expansion"));

    [Theory]
    [InlineData("\e[", "1;", "m")]
    [InlineData("\e]11;", "text", "\a")]
    public void AnEndlessSequenceIsDiscarded(string start, string filling, string end) =>
        Assert.Equal("0 True key k", Run("Flood", start, filling, end));

    [Fact]
    public void APasteLargerThanMemoryComesInPiecesOfWholeCharacters() =>
        Assert.Equal($"{128 << 20} True key k", Run("Flood", "\e[200~", "a世😀", "\e[201~"));

    [Fact]
    public void LargeJobsBelowTheLimitsEndOnTheRightPicture() =>
        Assert.EndsWith("dispose panels", CappedHost.Run(160, "Limit.LargeJobsRun"));

    private static string Run(string scenario, params string[] options) =>
        CappedHost.Run(SmallHeap, $"Limit.{scenario}", options);
}
