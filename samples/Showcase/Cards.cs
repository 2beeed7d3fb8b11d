using ManagedCurses;

namespace Showcase;

/// <summary>What the four overlapping windows hold. None of it knows the theme.</summary>
internal static class Cards
{
    private static readonly Style Bold = new() { Attributes = TextAttributes.Bold };

    public static void Attributes(Window window)
    {
        Area area = Frame(window, "Attributes", LineStyle.Rounded).Inset(1, 2);
        TextAttributes[] attributes =
        [
            TextAttributes.Bold, TextAttributes.Dim, TextAttributes.Italic, TextAttributes.Underline,
            TextAttributes.Reverse, TextAttributes.Blink, TextAttributes.Overline, TextAttributes.Strikethrough,
        ];
        foreach ((int index, TextAttributes attribute) in attributes.Index())
        {
            area.Write(index % 4, index / 4 * 11, attribute.ToString(), new Style { Attributes = attribute });
        }

        UnderlineStyle[] underlines = [UnderlineStyle.Double, UnderlineStyle.Curly, UnderlineStyle.Dotted, UnderlineStyle.Dashed];
        foreach ((int index, UnderlineStyle underline) in underlines.Index())
        {
            area.Write(index, 26, $"{underline}", new Style { Underline = underline, UnderlineColor = Color.Indexed(9 + index) });
        }

        for (int index = 0; index < 16; index++)
        {
            area.Write(5, 2 * index, "██", new Style { Foreground = Color.Indexed(index) });
        }
    }

    public static void Backgrounds(Window window, Dialect dialect)
    {
        string rule = dialect switch
        {
            Dialect.Ncurses => "ncurses: a new theme changes the pattern in untouched cells only.",
            Dialect.Svr4 => "SVr4: a new theme changes the pattern wherever it is.",
            _ => "X/Open: a new theme replaces all attributes and all colours.",
        };

        // Every run has a style, since a plain space would show the background's pattern.
        Area area = Frame(window, "Backgrounds", LineStyle.Double).Inset(1, 2);
        area.WriteWrapped(new StyledText("Text takes the window's colours,\n", Bold)
            .Append("or keeps one\n", Bold with { Foreground = Color.Rgb(255, 120, 90) })
            .Append("or both of its own.\n\n", new Style { Foreground = Color.Black, Background = Color.Rgb(255, 214, 102) })
            .Append(rule, new Style { Attributes = TextAttributes.Italic }));
        area.Slice(3, 0, 1, 20).Restyle(new Style { Attributes = TextAttributes.Reverse });
    }

    public static void WideText(Window window) => Frame(window, "Wide text", LineStyle.Thick).Inset(1, 2).WriteWrapped(
        new StyledText("日本語の端末  한글  你好，世界\nПривет  Γειά σου  cafe\u0301  nai\u0308ve\n")
            .Append("Emoji: 😀 👍🏽 🇯🇵 ❤️ 👩‍🚀\nControls are shown: ").Append("\e[2J", Bold).Append("\nA link: ")
            .Append("unicode.org", new Style { Link = "https://unicode.org/reports/tr29/", Underline = UnderlineStyle.Single }));

    public static void Gradient(Window window)
    {
        Area area = Frame(window, "RGB", LineStyle.Thin).Inset(0, 1);
        (int rows, int columns) = (area.Rows, area.Columns);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                // A half block shows two shades in one cell.
                var shades = new Style { Foreground = Shade(2 * row, column), Background = Shade((2 * row) + 1, column) };
                area.Write(row, column, "▀", shades);
            }
        }

        Color Shade(int step, int column)
        {
            double light = 1 - (0.8 * step / (2 * rows));
            int Part(double phase) => (int)(light * 127.5 * (1 + Math.Cos(Math.Tau * (((double)column / columns) - phase))));
            return Color.Rgb(Part(0), Part(1 / 3.0), Part(2 / 3.0));
        }
    }

    public static Area Frame(Window window, string title, LineStyle lines)
    {
        window.Erase();
        return window.Area.DrawBorder(title, lines, titleStyle: Bold);
    }
}
