using System.Globalization;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>One line of a script, with its words read as C would pass them.</summary>
internal sealed class Call(string line, Window[] slots)
{
    private readonly string[] _words = line.Split(' ');

    /// <summary>Carries out a call and leaves it out of the report.</summary>
    public Action<Call> Rehearse { get; init; }

    public string Name => _words[0];

    public int Count => _words.Length;

    public bool AddsText => Name is "waddnstr" or "waddnwstr" or "wadd_wch";

    public bool Creates => Name is "newwin" or "newpad" or "subwin" or "derwin" or "subpad" or "dupwin";

    public bool HasWindow => Name is not ("resize_term" or "set_tabsize" or "update_panels");

    public Window Window => W(1);

    public IEnumerable<Window> Windows => slots.Where(window => window is not null);

    /// <summary>A chtype in C's layout: the character's low byte, then the pair, then the attributes.</summary>
    public static uint ToC(chtype value) =>
        value == ERR ? uint.MaxValue : (uint)((byte)value.Code | (value.Pair << 8)) | ((uint)value.Rendition.Attributes << 16);

    public override string ToString() => line;

    /// <summary>The same call on another window.</summary>
    public Call On(Window window) => new(line, [.. slots.Select((each, slot) => slot == N(1) ? window : each)]);

    public int N(int index) => (int)long.Parse(_words[index], CultureInfo.InvariantCulture);

    public bool B(int index) => N(index) != 0;

    public Window W(int index) => slots[N(index)];

    public chtype C(int index) => new(N(index) & 0xFF, (TextAttributes)(N(index) >>> 16), (N(index) >> 8) & 0xFF);

    public string Text(int index) => Uri.UnescapeDataString(_words[index][1..]);

    public Cell Cell(int index)
    {
        setcchar(out Cell cell, Text(index), C(index + 1), N(index + 2));
        return cell;
    }

    public chtype[] Characters(int start) => [.. Enumerable.Range(start, Count - start).Select(C)];

    public Cell[] Cells(int start) => [.. Enumerable.Range(0, (Count - start) / 3).Select(index => Cell(start + (3 * index)))];
}
