using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The Windows console's calls. One that returns <c>BOOL</c> gives 0 on failure.</summary>
internal static unsafe partial class Kernel32
{
    public const nint InvalidHandle = -1;

    public const uint EnableProcessedInput = 0x1;
    public const uint EnableLineInput = 0x2;
    public const uint EnableEchoInput = 0x4;
    public const uint EnableWindowInput = 0x8;
    public const uint EnableMouseInput = 0x10;
    public const uint EnableInsertMode = 0x20;
    public const uint EnableQuickEditMode = 0x40;
    public const uint EnableExtendedFlags = 0x80;
    public const uint EnableAutoPosition = 0x100;
    public const uint EnableVirtualTerminalInput = 0x200;

    public const uint EnableProcessedOutput = 0x1;
    public const uint EnableWrapAtEndOfLine = 0x2;
    public const uint EnableVirtualTerminalProcessing = 0x4;
    public const uint DisableNewlineAutoReturn = 0x8;

    public const ushort KeyEvent = 0x1;
    public const ushort WindowBufferSizeEvent = 0x4;

    public const uint EitherAltPressed = 0x1 | 0x2;
    public const uint EitherControlPressed = 0x4 | 0x8;

    public const int StandardInputHandle = -10;
    public const int FileTypePipe = 3;
    public const int FileNameInfo = 2;
    public const int ColorTableLength = 16;

    public const uint GenericReadWrite = 0xC0000000;
    public const uint ShareReadWrite = 0x3;
    public const uint OpenExisting = 3;

    private const string Library = "kernel32.dll";

    [LibraryImport(Library)]
    public static partial nint GetStdHandle(int which);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    public static partial nint CreateFileW(
        string name, uint access, uint sharing, nint security, uint disposition, uint flags, nint template);

    [LibraryImport(Library)]
    public static partial int CloseHandle(nint handle);

    [LibraryImport(Library)]
    public static partial int GetFileType(nint handle);

    [LibraryImport(Library)]
    public static partial int GetFileInformationByHandleEx(nint handle, int kind, void* information, int size);

    [LibraryImport(Library)]
    public static partial nint GetConsoleWindow();

    [LibraryImport(Library)]
    public static partial int WriteFile(nint handle, byte* bytes, int count, int* written, nint overlapped);

    [LibraryImport(Library)]
    public static partial int WriteConsoleW(nint handle, char* text, int count, int* written, nint reserved);

    [LibraryImport(Library)]
    public static partial int GetConsoleMode(nint handle, uint* mode);

    [LibraryImport(Library)]
    public static partial int SetConsoleMode(nint handle, uint mode);

    [LibraryImport(Library)]
    public static partial int GetConsoleScreenBufferInfo(nint handle, ScreenBufferInfo* info);

    [LibraryImport(Library)]
    public static partial int GetConsoleScreenBufferInfoEx(nint handle, ScreenBufferInfoEx* info);

    [LibraryImport(Library)]
    public static partial int GetNumberOfConsoleInputEvents(nint handle, int* count);

    [LibraryImport(Library)]
    public static partial int ReadConsoleInputW(nint handle, InputRecord* records, int capacity, int* count);

    [LibraryImport(Library)]
    public static partial int FlushConsoleInputBuffer(nint handle);

    [LibraryImport(Library)]
    public static partial uint WaitForMultipleObjects(int count, nint* handles, int waitForAll, int milliseconds);

    /// <summary><c>CONSOLE_SCREEN_BUFFER_INFO</c>, of which only the visible window matters.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 22)]
    public struct ScreenBufferInfo
    {
        [FieldOffset(10)] public short Left;
        [FieldOffset(12)] public short Top;
        [FieldOffset(14)] public short Right;
        [FieldOffset(16)] public short Bottom;
    }

    /// <summary><c>CONSOLE_SCREEN_BUFFER_INFOEX</c>, of which only the colours matter.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 96)]
    public struct ScreenBufferInfoEx
    {
        [FieldOffset(0)] public int Size;
        [FieldOffset(32)] public fixed uint ColorTable[ColorTableLength];
    }

    /// <summary><c>FILE_NAME_INFO</c>, with room for a path of <c>MAX_PATH</c>.</summary>
    public struct FileName
    {
        public int ByteCount;
        public fixed char Text[260];
    }

    /// <summary><c>INPUT_RECORD</c>, with the fields of a key event.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 20)]
    public struct InputRecord
    {
        [FieldOffset(0)] public ushort EventType;
        [FieldOffset(4)] public int KeyDown;
        [FieldOffset(8)] public ushort RepeatCount;
        [FieldOffset(10)] public ushort VirtualKey;
        [FieldOffset(12)] public ushort ScanCode;
        [FieldOffset(14)] public ushort Character;
        [FieldOffset(16)] public uint ControlKeys;
    }
}
