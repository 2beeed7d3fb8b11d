using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>Writes a window as scr_dump(5) says, with what that cannot hold in header lines that ncurses skips.</summary>
internal static class DumpWriter
{
    public static void Write(Window window, Stream stream)
    {
        // ncurses takes what follows the last row for the next window, so the checksum must come before what it covers.
        // Making the lines twice saves holding them all.
        var checksum = new Checksum();
        foreach (string line in Lines(window))
        {
            checksum.Add(line);
        }

        using var writer = new StreamWriter(stream, Encoding.Latin1, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine($"{DumpFormat.Magic}{DumpFormat.Signature} 6 (ManagedCurses)");
        writer.WriteLine($"{DumpFormat.CheckKey}={checksum}");
        foreach (string line in Lines(window))
        {
            writer.WriteLine(line);
        }
    }

    private static IEnumerable<string> Lines(Window window) => Settings(window)
        .Prepend($"{DumpFormat.VersionKey}={DumpFormat.Version}")
        .Concat(Extras(window.Canvas))
        .Append(DumpFormat.EndOfHeader)
        .Concat(Rows(window.Canvas));

    private static IEnumerable<string> Settings(Window window)
    {
        Canvas canvas = window.Canvas;
        StringBuilder background = new StringBuilder("_bkgrnd=").AppendRendition(canvas.Background);
        foreach ((string name, int value) in Numbers(window))
        {
            if (value != 0)
            {
                yield return FormattableString.Invariant($"{name}={value}");
            }
        }

        foreach (var flag in DumpFormat.Flags)
        {
            if (flag.Get(window))
            {
                yield return $"{DumpFormat.FlagKey}={flag.Name}";
            }
        }

        yield return new StringBuilder("_attrs=").AppendRendition(canvas.Pen with { Colors = canvas.AttributeColors }).ToString();
        yield return AppendCharacter(background, canvas, canvas.Background).ToString();
    }

    private static List<(string Name, int Value)> Numbers(Window window)
    {
        Canvas canvas = window.Canvas;
        List<(string, int)> numbers =
        [
            ("_cury", canvas.Row), ("_curx", canvas.Column), ("_maxy", canvas.Rows - 1), ("_maxx", canvas.Columns - 1),
            ("_begy", window.ScreenTop), ("_begx", window.ScreenLeft), ("_yoffset", window.RowOffset),
            ("_flags", (window.IsPad ? DumpFormat.IsPad : 0) | (canvas.HasWrapped ? DumpFormat.HasWrapped : 0)),
            ("_delay", window.Options.Delay), ("_regtop", canvas.ScrollTop), ("_regbottom", canvas.ScrollEnd - 1),
            ("_color", canvas.SeparateColors.Pair),
        ];
        if (window.IsPad)
        {
            Rect view = window.Viewport;
            numbers.AddRange(
                ("_pad._pad_y", window.ViewportRow), ("_pad._pad_x", window.ViewportColumn),
                ("_pad._pad_top", view.Top), ("_pad._pad_left", view.Left),
                ("_pad._pad_bottom", Last(view.Top, view.Rows)), ("_pad._pad_right", Last(view.Left, view.Columns)));
        }

        return numbers;

        static int Last(int first, int count) => (int)Math.Min((long)first + count - 1, CellGrid.MaxSide);
    }

    private static IEnumerable<string> Extras(Canvas canvas)
    {
        (string, PackedCell)[] apart = [(DumpFormat.PenKey, canvas.Pen), (DumpFormat.BackgroundKey, canvas.Background)];
        foreach ((string key, PackedCell cell) in apart)
        {
            if (CellExtras.Of(cell, canvas.Clusters) is var extras && extras != default)
            {
                yield return $"{key}={extras}";
            }
        }

        for (int row = 0; row < canvas.Rows; row++)
        {
            for (int start = 0, end = 1; start < canvas.Columns; start = end++)
            {
                CellExtras extras = ExtrasAt(row, start);
                while (end < canvas.Columns && ExtrasAt(row, end) == extras)
                {
                    end++;
                }

                if (extras != default)
                {
                    yield return $"{DumpFormat.CellsKey}={row},{start},{end - start} {extras}";
                }
            }
        }

        CellExtras ExtrasAt(int row, int column) => CellExtras.Of(canvas.Read(row, column).Fresh(), canvas.Clusters);
    }

    private static IEnumerable<string> Rows(Canvas canvas)
    {
        var line = new StringBuilder();
        (TextAttributes, int) rendition = default;
        for (int row = 0; row < canvas.Rows; row++)
        {
            line.Clear().Append(row + 1).Append(':');
            for (int column = 0; column < canvas.Columns; column++)
            {
                PackedCell cell = canvas.Read(row, column).Fresh();
                if (rendition != (cell.Attributes, cell.Colors.Pair))
                {
                    rendition = (cell.Attributes, cell.Colors.Pair);
                    line.AppendRendition(cell);
                }

                if (!cell.IsRightHalf)
                {
                    AppendCharacter(line, canvas, cell);
                }
            }

            yield return line.ToString();
        }
    }

    private static StringBuilder AppendCharacter(StringBuilder line, Canvas canvas, PackedCell cell) =>
        line.AppendText(cell.IsCluster ? CellExtras.StandIn(cell, canvas.Clusters) : char.ConvertFromUtf32(cell.Code));
}
