using ManagedCurses.Cells;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>Makes a window from a dump that ncurses or this library wrote.</summary>
internal static class DumpReader
{
    private const int MaxSide = CellGrid.MaxSide;

    /// <exception cref="InvalidDataException">The dump is damaged, cut, past the limits or of a later version.</exception>
    public static Window Read(Desktop desktop, Stream stream)
    {
        var source = new LineSource(stream);
        var checksum = new Checksum();
        source.ReadSignature();
        var header = new DumpHeader(source, checksum);
        (int rows, int columns) = (header.Number("_maxy", 0, MaxSide - 1) + 1, header.Number("_maxx", 0, MaxSide - 1) + 1);
        if (!CellGrid.IsAllowed(rows, columns))
        {
            throw header.End.Error($"{rows} by {columns} cells are more than the 64 million that a window may have");
        }

        // The cells are allocated only once the file has shown text for them all, so a small file cannot ask for much.
        List<DumpLine> lines = ReadRows(source, checksum, rows, columns);
        CheckWhole(header, checksum, source, lines[^1]);
        Window window = desktop.CreateWindow(
            rows, columns, header.Number("_begy", -2 * MaxSide, 2 * MaxSide), header.Number("_begx", -2 * MaxSide, 2 * MaxSide));
        try
        {
            ReadSettings(header, window);
            ReadPen(header, window.Canvas);
            window.Canvas.Background = BackgroundRules.Check(window.Canvas, desktop.Clusters.Pack(ReadBackground(header)));
            new RowDecoder(window.Canvas, header).Decode(lines);
            return window;
        }
        catch (InvalidDataException)
        {
            window.Dispose();
            throw;
        }
    }

    private static List<DumpLine> ReadRows(LineSource source, Checksum checksum, int rows, int columns)
    {
        List<DumpLine> lines = [];
        for (int row = 1; row <= rows; row++)
        {
            DumpLine line = source.Read();
            checksum.Add(line.Text);
            (string number, DumpLine cells) = line.Split(':');
            if (number != $"{row}")
            {
                throw line.Error($"row {row} is missing");
            }

            lines.Add(cells.Text.Length >= columns ? cells : throw line.Error($"the row is cut short of its {columns} columns"));
        }

        return lines;
    }

    private static void CheckWhole(DumpHeader header, Checksum checksum, LineSource source, DumpLine last)
    {
        if (header[DumpFormat.CheckKey] is not { } stated)
        {
            // Even a row that has all its columns may have lost the marks of its last character.
            if (source.EndedInLine)
            {
                throw last.Error("the last row lacks its line feed, so the file may be cut short");
            }
        }
        else if (stated.Text != checksum.ToString())
        {
            throw source.EndedInLine
                ? last.Error("the file is cut short")
                : stated.Error("the checksum does not match, so the file is damaged; if you edited it, delete this line");
        }
    }

    private static void ReadSettings(DumpHeader header, Window window)
    {
        Canvas canvas = window.Canvas;
        int flags = header.Number("_flags", int.MinValue, int.MaxValue);
        canvas.Move(header.Number("_cury", 0, canvas.Rows - 1), header.Number("_curx", 0, canvas.Columns - 1));
        canvas.HasWrapped = (flags & DumpFormat.HasWrapped) != 0;
        canvas.ScrollTop = header.Number("_regtop", 0, canvas.Rows - 1);
        canvas.ScrollEnd = header.Number("_regbottom", canvas.ScrollTop, canvas.Rows - 1) + 1;
        window.Options = window.Options with { Delay = header.Number("_delay", int.MinValue, int.MaxValue) };
        foreach ((string name, _, Action<Window, bool> set) in DumpFormat.Flags)
        {
            set(window, header.HasFlag(name));
        }

        if ((flags & DumpFormat.IsPad) != 0)
        {
            window.IsPad = true;
            ReadViewport(header, window);
        }
    }

    private static void ReadViewport(DumpHeader header, Window pad)
    {
        (int row, int column, int top, int left) = (Position("y"), Position("x"), Position("top"), Position("left"));
        if (row < 0 && !header.IsExtended)
        {
            // That is how ncurses marks a pad that was never shown.
            pad.SetViewport(0, 0, pad.Desktop.Rows, pad.Desktop.Columns);
            return;
        }

        int bottom = header.Number("_pad._pad_bottom", top - 1, MaxSide);
        int right = header.Number("_pad._pad_right", left - 1, MaxSide);
        pad.SetViewport(row, column, bottom + 1 - top, right + 1 - left, top, left);

        int Position(string name) => header.Number($"_pad._pad_{name}", -MaxSide, MaxSide);
    }

    private static void ReadPen(DumpHeader header, Canvas canvas)
    {
        PackedCell pen = ReadRendition(header["_attrs"]);
        canvas.SetPen(pen.Face, pen.Colors, PackedColors.OfPair(header.Number("_color", 0, PackedColors.MaxPair)));
        canvas.Pen = canvas.Clusters.Decorations.Pack(0, header.Extras(DumpFormat.PenKey).Restyle(canvas.Pen));
        if (canvas.Pen.Colors != canvas.SeparateColors.Or(canvas.AttributeColors))
        {
            canvas.SetPen(canvas.Pen);
        }
    }

    private static Cell ReadBackground(DumpHeader header)
    {
        if (header["_bkgrnd"] is not { } line)
        {
            // The narrow library of ncurses 6.4 writes the character, times 256, where the pair belongs.
            PackedCell narrow = ReadRendition(header["_bkgd"]);
            (int code, int pair) = Math.DivRem(narrow.Colors.Pair, 256);
            return new Cell((char)code, new PackedCell(0, narrow.Attributes, PackedColors.OfPair(pair)).Style);
        }

        ReadOnlySpan<char> rest = line.Text;
        CellExtras extras = header.Extras(DumpFormat.BackgroundKey);
        Style style = extras.Restyle(CellNotation.ReadRendition(line, ref rest, default));
        Cell character = rest.IsEmpty ? default : CellNotation.ReadText(line, ref rest);
        return rest.IsEmpty
            ? (extras.Character ?? character) with { Style = style }
            : throw line.Error("the background is more than one character");
    }

    private static PackedCell ReadRendition(DumpLine? value)
    {
        DumpLine line = value.GetValueOrDefault();
        ReadOnlySpan<char> rest = line.Text;
        PackedCell rendition = CellNotation.ReadRendition(line, ref rest, default);
        return rest.IsEmpty ? rendition : throw line.Error($"{line.Quoted} is not a list of attributes");
    }
}
