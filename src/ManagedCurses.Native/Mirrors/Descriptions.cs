namespace ManagedCurses.Native.Mirrors;

/// <summary>Pairs each TERMINAL with its <see cref="TerminalDescription"/>.</summary>
internal static unsafe class Descriptions
{
    private static readonly MirrorTable<TerminalDescription> Table = new(sizeof(TERMINAL));
    private static readonly Dictionary<TerminalDescription, TerminalRecord> Records = [];
    private static TerminalRecord? _current;

    public static TerminalRecord? Current => _current?.Description == Curses.cur_term ? _current : FindCurrent();

    public static TerminalDescription? At(TERMINAL* mirror) => MirrorTable<TerminalDescription>.At(mirror);

    public static TERMINAL* PointerTo(TerminalDescription? description)
    {
        var mirror = (TERMINAL*)Table.Find(description);
        if (mirror is null && description is not null)
        {
            mirror = (TERMINAL*)Table.Add(description);
            Records.Add(description, new TerminalRecord(description, mirror));
        }

        return mirror;
    }

    public static void Remove(TerminalDescription? description)
    {
        if (description is not null && Records.Remove(description, out TerminalRecord? record))
        {
            Table.Remove(description);
            record.Dispose();
            _current = null;
        }
    }

    private static TerminalRecord? FindCurrent() =>
        _current = PointerTo(Curses.cur_term) is null ? null : Records[Curses.cur_term!];
}
