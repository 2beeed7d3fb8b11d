using ManagedCurses;

namespace Showcase;

/// <summary>What the four overlapping windows hold. None of it knows the theme.</summary>
internal static class Cards
{
    private static readonly Style Bold = new() { Attributes = TextAttributes.Bold };

    public static void Attributes(Window window)
    {
        Frame(window, "Attributes", LineStyle.Rounded);
        TextAttributes[] attributes =
        [
            TextAttributes.Bold, TextAttributes.Dim, TextAttributes.Italic, TextAttributes.Underline,
            TextAttributes.Reverse, TextAttributes.Blink, TextAttributes.Overline, TextAttributes.Strikethrough,
        ];
        foreach ((int index, TextAttributes attribute) in attributes.Index())
        {
            window.Write(2 + (index % 4), 3 + (index / 4 * 11), attribute.ToString(), new Style { Attributes = attribute });
        }

        UnderlineStyle[] underlines = [UnderlineStyle.Double, UnderlineStyle.Curly, UnderlineStyle.Dotted, UnderlineStyle.Dashed];
        foreach ((int index, UnderlineStyle underline) in underlines.Index())
        {
            var style = new Style { Underline = underline, UnderlineColor = Color.Indexed(9 + index) };
            window.Write(2 + index, 29, underline.ToString(), style);
        }

        for (int index = 0; index < 16; index++)
        {
            window.Write(7, 3 + (2 * index), "██", new Style { Foreground = Color.Indexed(index) });
        }
    }

    public static void Backgrounds(Window window, Dialect dialect)
    {
        Frame(window, "Backgrounds", LineStyle.Double);
        Label(window, 2, " Text takes the window's colours, ", default);
        Label(window, 3, " or keeps one ", new Style { Foreground = Color.Rgb(255, 120, 90), Attributes = TextAttributes.Bold });
        Label(window, 4, " or both of its own. ", new Style { Foreground = Color.Black, Background = Color.Rgb(255, 214, 102) });
        window.Write(5, 3, new string(' ', 20), new Style { Attributes = TextAttributes.Reverse });
        (string first, string second) = dialect switch
        {
            Dialect.Ncurses => ("ncurses: a new theme changes the", "pattern in untouched cells only."),
            Dialect.Svr4 => ("SVr4: a new theme changes the", "pattern wherever it is."),
            _ => ("X/Open: a new theme replaces all", "attributes and all colours."),
        };
        Label(window, 6, $" {first,-33}", new Style { Attributes = TextAttributes.Italic });
        Label(window, 7, $" {second,-33}", new Style { Attributes = TextAttributes.Italic });
    }

    public static void WideText(Window window)
    {
        Frame(window, "Wide text", LineStyle.Thick);
        window.Write(2, 3, "日本語の端末  한글  你好，世界");
        window.Write(3, 3, "Привет  Γειά σου  cafe\u0301  nai\u0308ve");
        window.Write(4, 3, "Emoji: 😀 👍🏽 🇯🇵 ❤️ 👩‍🚀");
        window.Write(5, 3, "Controls are shown: ");
        window.Write("\e[2J", Bold);
        window.Write(6, 3, "A link: ");
        window.Write(
            "unicode.org", new Style { Link = "https://www.unicode.org/reports/tr29/", Underline = UnderlineStyle.Single });
    }

    public static void Gradient(Window window)
    {
        Frame(window, "RGB", LineStyle.Thin);
        (int rows, int columns) = (window.Rows - 2, window.Columns - 4);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                // A half block shows two shades in one cell.
                var shades = new Style { Foreground = Shade(2 * row, column), Background = Shade((2 * row) + 1, column) };
                window.Write(1 + row, 2 + column, new Cell('▀', shades));
            }
        }

        Color Shade(int step, int column)
        {
            double light = 1 - (0.8 * step / (2 * rows));
            int Part(double phase) => (int)(light * 127.5 * (1 + Math.Cos(Math.Tau * (((double)column / columns) - phase))));
            return Color.Rgb(Part(0), Part(1 / 3.0), Part(2 / 3.0));
        }
    }

    public static void Frame(Window window, string title, LineStyle lines)
    {
        window.Erase();
        window.DrawBorder(lines);
        Label(window, 0, $" {title} ", Bold);
    }

    // A plain space would show the background's pattern. One with a style of its own stays a space.
    private static void Label(Window window, int row, string text, Style style)
    {
        window.Move(row, 2);
        foreach (char character in text)
        {
            window.Write(new Cell(character, style == default && character == ' ' ? Bold : style));
        }
    }
}
