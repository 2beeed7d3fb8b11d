namespace ManagedCurses.Drawing.Dumps;

/// <summary>The names in a dump: those of scr_dump(5), and this library's. docs/screen-dumps.md specifies them.</summary>
/// <remarks>This is a stored format. A name keeps its meaning for good.</remarks>
internal static class DumpFormat
{
    public const string Magic = "\u0088\u0088\u0088\u0088";
    public const string Signature = "ncurses";

    /// <summary>Goes up only for a change that an earlier reader would misread. New lines and properties need none.</summary>
    public const int Version = 1;

    public const string ExtensionPrefix = "mc.";
    public const string VersionKey = "mc.version";
    public const string CheckKey = "mc.check";
    public const string CellsKey = "mc.cells";
    public const string PenKey = "mc.pen";
    public const string BackgroundKey = "mc.background";
    public const string FlagKey = "flag";
    public const string EndOfHeader = "rows:";

    // The bits of _flags, from curses.h.
    public const int IsPad = 0x10;
    public const int HasWrapped = 0x40;

    /// <summary>The lines that start with <c>flag=</c>.</summary>
    public static readonly (string Name, Func<Window, bool> Get, Action<Window, bool> Set)[] Flags =
    [
        ("_notimeout", w => w.Options.WaitsForWholeKeys, (w, on) => w.Options = w.Options with { WaitsForWholeKeys = on }),
        ("_clear", w => w.ClearsScreen, (w, on) => w.ClearsScreen = on),
        ("_leaveok", w => !w.PlacesCursor, (w, on) => w.PlacesCursor = !on),
        ("_scroll", w => w.Canvas.Scrolls, (w, on) => w.Canvas.Scrolls = on),
        ("_idlok", w => w.Options.MayShiftLines, (w, on) => w.Options = w.Options with { MayShiftLines = on }),
        ("_idcok", w => w.Options.MayShiftCharacters, (w, on) => w.Options = w.Options with { MayShiftCharacters = on }),
        ("_immed", w => w.AutoRefresh, (w, on) => w.AutoRefresh = on),
        ("_sync", w => w.SyncsUp, (w, on) => w.SyncsUp = on),
        ("_use_keypad", w => w.Options.DecodesKeys, (w, on) => w.Options = w.Options with { DecodesKeys = on }),
    ];
}
