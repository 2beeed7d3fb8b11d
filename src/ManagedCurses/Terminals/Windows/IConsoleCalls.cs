namespace ManagedCurses.Terminals;

/// <summary>What the library asks of the Windows console, so that tests can stand in for it. Null or false is failure.</summary>
internal interface IConsoleCalls
{
    /// <summary>Whether the console has a window. A pseudoconsole has a hidden one.</summary>
    bool HasWindow { get; }

    /// <summary>The standard handle for descriptor 0, 1 or 2.</summary>
    nint StandardHandle(int descriptor);

    /// <summary>Opens <c>CONIN$</c> or <c>CONOUT$</c>. Without a console, the other calls fail on the result.</summary>
    nint Open(string name);

    void Close(nint handle);

    string? GetPipeName(nint handle);

    uint? GetMode(nint handle);

    bool SetMode(nint handle, uint mode);

    Kernel32.ScreenBufferInfo? GetBufferInfo(nint output);

    /// <summary>The sixteen colours, each as 0x00BBGGRR. Bit 0 of an index is blue, and bit 2 is red.</summary>
    uint[]? GetColorTable(nint output);

    /// <summary>Writes some of the text, and gives how much.</summary>
    int? Write(nint output, ReadOnlySpan<char> text);

    int? CountInput(nint input);

    /// <summary>Takes records and gives their count. It blocks while there are none.</summary>
    int? ReadInput(nint input, Span<Kernel32.InputRecord> records);

    void FlushInput(nint input);

    /// <summary>Blocks until the event is set, the time is up, or the input, if given, has records.</summary>
    void Wait(WaitHandle woken, nint? input, int milliseconds);
}
