using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Drawing.Dumps;

/// <summary>The windows that the files in Fixtures hold. Those files stand for users' files, and never change.</summary>
internal static class Samples
{
    public static string PathTo(string name) => Repository.PathTo($"tests/ManagedCurses.Tests/Drawing/Dumps/Fixtures/{name}");

    /// <summary>One character for each byte.</summary>
    public static string TextOf(string name) => File.ReadAllText(PathTo(name), Encoding.Latin1);

    public static Screen OpenScreen() => Screen.Open(new MemoryTerminal(6, 20));

    public static Window Load(this Screen screen, string dump) =>
        screen.LoadWindow(new MemoryStream(Encoding.Latin1.GetBytes(dump)));

    public static string Saved(this Window window)
    {
        var stream = new MemoryStream();
        window.Save(stream);
        return Encoding.Latin1.GetString(stream.ToArray());
    }

    /// <summary>A window with everything that version 1 holds.</summary>
    public static Window Colorful(Screen screen)
    {
        Color pair = PackedColors.OfPair(300).Foreground;
        Window window = screen.CreateWindow(3, 10, top: -1, left: 2);
        window.Write(
            0,
            0,
            "rgb",
            new Style { Foreground = Color.Rgb(255, 128, 0), Background = Color.Black, Attributes = TextAttributes.Bold });
        window.Write(0, 3, "i", new Style { Foreground = Color.Indexed(200) });
        window.Write(0, 4, "d", new Style { Background = Color.Default });
        window.Write(0, 5, "h", new Style { Foreground = Color.Red, Background = pair });
        window.Write(0, 6, "p", new Style { Foreground = pair, Background = pair, Attributes = TextAttributes.Underline });
        window.Write(1, 0, "世界z\u0300\u0301\u0302\u0303\u0304\u0305😀\\}");
        window.Write(2, 0, "é", new Style { Attributes = TextAttributes.Italic | TextAttributes.Invisible });
        window.SetBackground(
            new Cell(".\u0300\u0301\u0302\u0303\u0304", new Style { Background = Color.Rgb(0, 0, 64) }),
            repaint: false);
        window.Canvas.Pen = new PackedCell(0, new Style { Foreground = Color.Green, Attributes = TextAttributes.Dim });
        (window.Canvas.Scrolls, window.Canvas.ScrollTop, window.PlacesCursor) = (true, 1, false);
        window.Options = window.Options with { Delay = 250, DecodesKeys = true };
        return window;
    }

    public static Window Pad(Screen screen)
    {
        Window pad = screen.CreatePad(2, 3);
        pad.Write(0, 0, "pad");
        pad.SetViewport(1, 1, rows: 1, columns: 2, top: 3, left: 4);
        return pad;
    }

    /// <summary>All that a dump must keep, told without the help of the writer.</summary>
    public static string Describe(this Window window)
    {
        var canvas = window.Canvas;
        IEnumerable<string> cells = from row in Enumerable.Range(0, canvas.Rows)
                                    from column in Enumerable.Range(0, canvas.Columns)
                                    let cell = canvas.Read(row, column)
                                    select $"{row},{column} {canvas.Clusters.Unpack(cell)} {cell.IsLeftHalf} {cell.IsRightHalf}";
        return $"""
            {(window.Top, window.Left, window.IsPad, window.Viewport, window.ViewportRow, window.ViewportColumn)}
            {(window.AutoRefresh, window.PlacesCursor, window.ClearsScreen, window.SyncsUp, window.Options)}
            {(canvas.Row, canvas.Column, canvas.HasWrapped, canvas.Scrolls, canvas.ScrollTop, canvas.ScrollEnd)}
            {canvas.Pen.Style} {canvas.Clusters.Unpack(canvas.Background)}
            {string.Join('\n', cells)}
            """;
    }
}
