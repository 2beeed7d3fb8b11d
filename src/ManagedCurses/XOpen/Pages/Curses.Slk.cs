using System.Runtime.CompilerServices;
using ManagedCurses.XOpen;
using ManagedCurses.XOpen.Labels;

namespace ManagedCurses;

// curs_slk: soft labels for the function keys. The calls fail on a screen that was opened without slk_init.
public static partial class Curses
{
    private static SoftLabels? Labels => CurrentScreen.State?.Labels;

    /// <summary>
    /// Gives the next screen soft labels: in groups of 3-2-3 (0), 4-4 (1), 4-4-4 (2), or 4-4-4 with the keys' names (3).
    /// </summary>
    public static int slk_init(int fmt) =>
        Status(LabelFormat.Numbered(fmt) is { } format && ScreenRequests.Add(new LineRequest(IsAtTop: false, null, format)));

    /// <summary>Sets a label, counted from 1, at the left (0), centre (1) or right (2). What does not fit is cut off.</summary>
    public static int slk_set(int labnum, ReadOnlySpan<char> label, int fmt)
    {
        if (slk_label(labnum) is null || fmt is < 0 or > 2)
        {
            return ERR;
        }

        Labels!.Set(labnum - 1, label, fmt);
        return OK;
    }

    /// <inheritdoc cref="slk_set"/>
    public static int slk_wset(int labnum, ReadOnlySpan<char> label, int fmt) => slk_set(labnum, label, fmt);

    /// <summary>The text of a label, or null.</summary>
    public static string? slk_label(int labnum) =>
        Labels is { } labels && labnum > 0 && labnum <= labels.Count ? labels[labnum - 1] : null;

    /// <summary>Copies the labels that changed into the next frame.</summary>
    public static int slk_noutrefresh() => OnLabels(static labels => labels.Stage());

    /// <summary>Shows the labels that changed.</summary>
    public static int slk_refresh() => slk_noutrefresh() == OK ? doupdate() : ERR;

    /// <summary>Takes the labels off the screen at once, and leaves the background of stdscr in their place.</summary>
    public static int slk_clear() => OnLabels(static labels => labels.Hide()) == OK ? doupdate() : ERR;

    /// <summary>Shows the labels again at once.</summary>
    public static int slk_restore() => OnLabels(static labels => labels.Show()) == OK ? doupdate() : ERR;

    /// <summary>Counts every label as changed.</summary>
    public static int slk_touch() => OnLabels(static labels => labels.Touch());

    /// <summary>The attributes and pair of the labels. A change of them shows in the labels that are set or touched.</summary>
    public static chtype slk_attr() => Labels?.Attributes ?? A_NORMAL;

    /// <summary>Sets the attributes of the labels, and the pair among them.</summary>
    public static int slk_attrset(chtype attrs) => ChangeLabels(~A_NORMAL, attrs);

    /// <summary>Turns attributes of the labels on. A pair among them replaces theirs.</summary>
    public static int slk_attron(chtype attrs) => ChangeLabels(PairMaskIn(attrs), attrs);

    /// <summary>Turns attributes of the labels off. Any pair among them turns their colours off.</summary>
    public static int slk_attroff(chtype attrs) => ChangeLabels(attrs | PairMaskIn(attrs), A_NORMAL);

    /// <inheritdoc cref="slk_attron"/>
    public static int slk_attr_on(chtype attrs, object? opts = null) => slk_attron(attrs);

    /// <inheritdoc cref="slk_attroff"/>
    public static int slk_attr_off(chtype attrs, object? opts = null) => slk_attroff(attrs);

    /// <summary>Sets the attributes and the pair of the labels. It fails before start_color.</summary>
    public static int slk_attr_set(chtype attrs, int pair, object? opts = null) =>
        pair >= 0 && pair < StartedPairs?.Limit ? slk_attrset((attrs & ~A_COLOR) | COLOR_PAIR(pair)) : ERR;

    /// <summary>Sets the pair of the labels. It fails before start_color.</summary>
    public static int slk_color(int pair) => slk_attr_set(slk_attr(), pair);

    /// <inheritdoc cref="slk_color"/>
    public static int extended_slk_color(int pair) => slk_color(pair);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ChangeLabels(chtype off, chtype on)
    {
        SoftLabels? labels = Labels;
        labels?.Attributes = ((labels.Attributes & ~off) | on) & A_ATTRIBUTES;
        return Status(labels is not null);
    }

    private static chtype PairMaskIn(chtype attrs) => attrs.Pair == 0 ? A_NORMAL : A_COLOR;

    private static int OnLabels(Action<SoftLabels> action)
    {
        if (Labels is not { } labels)
        {
            return ERR;
        }

        action(labels);
        return OK;
    }
}
