using System.Runtime.CompilerServices;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_color, default_colors and new_pair: colours and pairs.
public static partial class Curses
{
    /// <summary>Colour 0.</summary>
    public const int COLOR_BLACK = 0;

    /// <summary>Colour 1.</summary>
    public const int COLOR_RED = 1;

    /// <summary>Colour 2.</summary>
    public const int COLOR_GREEN = 2;

    /// <summary>Colour 3.</summary>
    public const int COLOR_YELLOW = 3;

    /// <summary>Colour 4.</summary>
    public const int COLOR_BLUE = 4;

    /// <summary>Colour 5.</summary>
    public const int COLOR_MAGENTA = 5;

    /// <summary>Colour 6.</summary>
    public const int COLOR_CYAN = 6;

    /// <summary>Colour 7.</summary>
    public const int COLOR_WHITE = 7;

    /// <summary>The number of colours, or 0 before start_color.</summary>
    public static int COLORS => StartedPairs?.Support.Count ?? 0;

    /// <summary>The number of pairs, or 0 before start_color.</summary>
    public static int COLOR_PAIRS => StartedPairs?.Count ?? 0;

    private static ColorPairs? StartedPairs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CurrentScreen.Screen?.Pairs is { AreOn: true } pairs ? pairs : null;
    }

    /// <summary>A pair, from 0 to 65,535, as an attribute.</summary>
    public static chtype COLOR_PAIR(int n) => new(0, TextAttributes.None, n);

    /// <summary>The pair in some attributes.</summary>
    public static int PAIR_NUMBER(chtype attrs) => attrs.Pair;

    /// <summary>Whether the terminal has colours, and NO_COLOR is not set.</summary>
    public static bool has_colors() => CurrentScreen.Screen?.Pairs.Support.Count > 0;

    /// <summary>Whether the terminal's colours can be changed: by init_color or, on a few, only by init_pair.</summary>
    public static bool can_change_color() => has_colors() && CurrentScreen.Screen!.Description.Has(BooleanCapability.CanChange);

    /// <summary>Starts colours. Pair 0 is then white on black, unless default colours are used.</summary>
    public static int start_color() => OnScreen(static screen => screen.Pairs.Start());

    /// <summary>Allows -1 for the terminal's default colours, and makes pair 0 those.</summary>
    public static int use_default_colors() => assume_default_colors(-1, -1);

    /// <summary>Sets the colours of pair 0, for which -1 then stands in other pairs. Here -1 is the terminal's default.</summary>
    public static int assume_default_colors(int fg, int bg)
    {
        if (CurrentScreen.Screen is not { } screen || !has_colors() || Math.Max(fg, bg) >= screen.Pairs.Support.Count
            || !CanRestoreColors(screen.Description))
        {
            return ERR;
        }

        screen.Pairs.AssumeDefaults(fg, bg);

        // As in ncurses, endwin clears the last row only while plain text has two colours of its own.
        screen.Control.KeepLastRow(fg < 0 || bg < 0);
        return OK;
    }

    /// <summary>Defines a pair. The next refresh repaints the cells that have it.</summary>
    public static int init_pair(int pair, int f, int b)
    {
        if (StartedPairs is not { } pairs || pair < (pairs.AllowsDefaults ? 0 : 1) || pair >= pairs.Limit || !AreColors(f, b))
        {
            return ERR;
        }

        CurrentScreen.State!.Pairs.Define(pair, f, b);
        return OK;
    }

    /// <inheritdoc cref="init_pair"/>
    public static int init_extended_pair(int pair, int f, int b) => init_pair(pair, f, b);

    /// <summary>Reads the colours of a pair.</summary>
    public static int pair_content(int pair, out int f, out int b)
    {
        bool exists = pair >= 0 && pair < StartedPairs?.Limit;
        (f, b) = exists ? StartedPairs![pair] : default;
        return Status(exists);
    }

    /// <inheritdoc cref="pair_content"/>
    public static int extended_pair_content(int pair, out int f, out int b) => pair_content(pair, out f, out b);

    /// <summary>Changes a colour of the terminal's palette until the screen ends. The parts are from 0 to 1000.</summary>
    public static int init_color(int color, int r, int g, int b)
    {
        if (!can_change_color() || CurrentScreen.Screen!.Description.Text(StringCapability.InitializeColor) is null
            || (uint)color >= COLORS || Math.Max((uint)r, Math.Max((uint)g, (uint)b)) > ColorDefinitions.Full)
        {
            return ERR;
        }

        CurrentScreen.Screen.Control.DefineColor(color, (r, g, b));
        return OK;
    }

    /// <inheritdoc cref="init_color"/>
    public static int init_extended_color(int color, int r, int g, int b) => init_color(color, r, g, b);

    /// <summary>Reads the parts of a colour, from 0 to 1000: those last set, or else nominal ones.</summary>
    public static int color_content(int color, out int r, out int g, out int b)
    {
        bool exists = (uint)color < COLORS;
        (r, g, b) = exists ? CurrentScreen.Screen!.Control.Palette[color] : default;
        return Status(exists);
    }

    /// <inheritdoc cref="color_content"/>
    public static int extended_color_content(int color, out int r, out int g, out int b) =>
        color_content(color, out r, out g, out b);

    /// <summary>Makes every pair but 0 undefined.</summary>
    public static void reset_color_pairs() => CurrentScreen.State?.Pairs.Reset();

    /// <summary>
    /// The pair with these colours, defined if there is none, or ERR. When all are in use, the oldest is taken.
    /// </summary>
    public static int alloc_pair(int fg, int bg) =>
        StartedPairs is null ? ERR : CurrentScreen.State!.Pairs.Allocate(fg, bg, AreColors(fg, bg));

    /// <summary>The pair with these colours, or ERR.</summary>
    public static int find_pair(int fg, int bg) => CurrentScreen.State?.Pairs.Find(fg, bg) ?? ERR;

    /// <summary>Makes a pair free for alloc_pair. It keeps its colours until then.</summary>
    public static int free_pair(int pair)
    {
        if (pair <= 0 || !(pair < StartedPairs?.Limit))
        {
            return ERR;
        }

        CurrentScreen.State!.Pairs.Free(pair);
        return OK;
    }

    private static bool CanRestoreColors(TerminalDescription description) =>
        (description.Text(StringCapability.OrigPair) ?? description.Text(StringCapability.OrigColors)) is not null
        && description.Text(StringCapability.InitializePair) is null;

    private static bool AreColors(int foreground, int background) =>
        StartedPairs is { } pairs
        && Math.Max(foreground, background) < COLORS
        && (pairs.AllowsDefaults || Math.Min(foreground, background) >= 0);
}
