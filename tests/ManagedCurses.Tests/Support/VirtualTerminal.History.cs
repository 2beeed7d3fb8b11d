using System.Runtime.InteropServices;
using System.Text;

namespace ManagedCurses.Tests.Support;

// What libvterm leaves to its host: the rows that scroll off, the cursor's visibility, replies and resizes.
internal sealed unsafe partial class VirtualTerminal
{
    private const int CursorVisible = 1;

    // libvterm keeps the address of this table: VTermScreenCallbacks.
    private static readonly nint* Callbacks = MakeCallbacks();

    private GCHandle _self;

    /// <summary>The rows that have scrolled off since <see cref="KeepHistory"/>.</summary>
    public List<string> History { get; } = [];

    /// <summary>It is followed from <see cref="KeepHistory"/> on.</summary>
    public bool ShowsCursor { get; private set; } = true;

    public void KeepHistory()
    {
        _self = GCHandle.Alloc(this);
        SetCallbacks(_screen, Callbacks, GCHandle.ToIntPtr(_self));
    }

    public void Resize(int rows, int columns)
    {
        SetSize(_terminal, rows, columns);
        (Rows, Columns) = (rows, columns);
    }

    public string TakeReplies()
    {
        Span<byte> bytes = stackalloc byte[4096];
        return Encoding.Latin1.GetString(bytes[..(int)ReadOutput(_terminal, bytes, (nuint)bytes.Length)]);
    }

    private static nint* MakeCallbacks()
    {
        var table = (nint*)NativeMemory.AllocZeroed(16, (nuint)sizeof(nint));
        table[3] = (nint)(delegate* unmanaged<int, int*, nint, int>)&OnProperty;
        table[6] = (nint)(delegate* unmanaged<int, NativeCell*, nint, int>)&OnScrolledOff;
        return table;
    }

    [UnmanagedCallersOnly]
    private static int OnProperty(int property, int* value, nint self)
    {
        if (property == CursorVisible)
        {
            ((VirtualTerminal)GCHandle.FromIntPtr(self).Target!).ShowsCursor = *value != 0;
        }

        return 1;
    }

    [UnmanagedCallersOnly]
    private static int OnScrolledOff(int columns, NativeCell* cells, nint self)
    {
        var text = new StringBuilder();
        foreach (NativeCell cell in new Span<NativeCell>(cells, columns))
        {
            text.Append(cell.Characters[0] == -1 ? "" : TextOf(cell));
        }

        ((VirtualTerminal)GCHandle.FromIntPtr(self).Target!).History.Add(text.ToString());
        return 1;
    }

    [LibraryImport(Library, EntryPoint = "vterm_screen_set_callbacks")]
    private static partial void SetCallbacks(nint screen, nint* callbacks, nint user);

    [LibraryImport(Library, EntryPoint = "vterm_set_size")]
    private static partial void SetSize(nint terminal, int rows, int columns);

    [LibraryImport(Library, EntryPoint = "vterm_output_read")]
    private static partial nuint ReadOutput(nint terminal, Span<byte> bytes, nuint length);
}
