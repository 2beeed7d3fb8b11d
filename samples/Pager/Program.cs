// A pager on the object API. It shows a file or a pipe, and reads only the part that is on the screen.
using System.Text;
using ManagedCurses;
using Pager;

const string Usage = """
    Usage: Pager [--encoding NAME] [FILE]
    Arrows, j, k, Space, b, g, G and the wheel move. / and ? search, n and N repeat, q quits.
    """;

(string? encodingName, string[] files) = args is ["--encoding", var named, .. var rest] ? (named, rest) : (null, args);
if (files is [_, _, ..] or [['-', _, ..]] || (files is [] && !Console.IsInputRedirected))
{
    Console.Error.WriteLine(Usage);
    return 2;
}

try
{
    Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
    Encoding? encoding = encodingName is null ? null : TextFormat.Find(encodingName);
    using var source = files is [] or ["-"]
        ? new Source("standard input", Console.OpenStandardInput())
        : Source.Open(files[0]);
    if (Console.IsOutputRedirected)
    {
        source.WaitFor(long.MaxValue, CancellationToken.None);
        using var output = new StreamWriter(Console.OpenStandardOutput());
        var document = new Document(source, encoding);
        for (long line = document.Start; line < document.End; line = document.Next(line))
        {
            output.WriteLine(document.Line(line));
        }

        return 0;
    }

    using var screen = Screen.Open(new ScreenOptions { Mouse = MouseTracking.Buttons });
    using var viewer = new Viewer(screen, source, encoding);
    viewer.Run();
    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or TerminalException)
{
    Console.Error.WriteLine($"Pager: {error.Message}");
    return 1;
}
