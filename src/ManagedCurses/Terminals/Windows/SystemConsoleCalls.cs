using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Terminals;

/// <summary>The calls of the real console. It decides nothing, since only Windows can run it.</summary>
internal sealed unsafe class SystemConsoleCalls : IConsoleCalls
{
    public static readonly SystemConsoleCalls Instance = new();

    public bool HasWindow => GetConsoleWindow() != 0;

    public nint StandardHandle(int descriptor) =>
        descriptor is >= 0 and <= 2 ? GetStdHandle(StandardInputHandle - descriptor) : InvalidHandle;

    public nint Open(string name) => CreateFileW(name, GenericReadWrite, ShareReadWrite, 0, OpenExisting, 0, 0);

    public void Close(nint handle) => _ = CloseHandle(handle);

    public string? GetPipeName(nint handle)
    {
        FileName name;
        return GetFileType(handle) == FileTypePipe
            && GetFileInformationByHandleEx(handle, FileNameInfo, &name, sizeof(FileName)) != 0
            ? new string(name.Text, 0, name.ByteCount / sizeof(char))
            : null;
    }

    public uint? GetMode(nint handle)
    {
        uint mode;
        return GetConsoleMode(handle, &mode) != 0 ? mode : null;
    }

    public bool SetMode(nint handle, uint mode) => SetConsoleMode(handle, mode) != 0;

    public ScreenBufferInfo? GetBufferInfo(nint output)
    {
        ScreenBufferInfo info;
        return GetConsoleScreenBufferInfo(output, &info) != 0 ? info : null;
    }

    public uint[]? GetColorTable(nint output)
    {
        var info = new ScreenBufferInfoEx { Size = sizeof(ScreenBufferInfoEx) };
        return GetConsoleScreenBufferInfoEx(output, &info) != 0
            ? new ReadOnlySpan<uint>(info.ColorTable, ColorTableLength).ToArray()
            : null;
    }

    public int? Write(nint output, ReadOnlySpan<char> text)
    {
        int written;
        fixed (char* start = text)
        {
            return WriteConsoleW(output, start, text.Length, &written, 0) != 0 ? written : null;
        }
    }

    public int? CountInput(nint input)
    {
        int count;
        return GetNumberOfConsoleInputEvents(input, &count) != 0 ? count : null;
    }

    public int? ReadInput(nint input, Span<InputRecord> records)
    {
        int count;
        fixed (InputRecord* start = records)
        {
            return ReadConsoleInputW(input, start, records.Length, &count) != 0 ? count : null;
        }
    }

    public void FlushInput(nint input) => _ = FlushConsoleInputBuffer(input);

    public void Wait(WaitHandle woken, nint? input, int milliseconds)
    {
        nint* handles = stackalloc nint[] { woken.SafeWaitHandle.DangerousGetHandle(), input ?? 0 };
        _ = WaitForMultipleObjects(input is null ? 1 : 2, handles, waitForAll: 0, milliseconds);
    }
}
