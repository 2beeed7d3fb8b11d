using System.Buffers.Binary;

namespace ManagedCurses.Terminals;

/// <summary>A <c>struct termios</c>, kept as the system's own bytes so that what is put back is exactly what was found.</summary>
internal sealed unsafe class Termios(UnixAbi abi, byte[] bytes)
{
    // The flags that have the same value on every supported system.
    private const uint BRKINT = 0x2;
    private const uint PARMRK = 0x8;
    private const uint ISTRIP = 0x20;
    private const uint INLCR = 0x40;
    private const uint IGNCR = 0x80;
    private const uint ICRNL = 0x100;
    private const uint OPOST = 0x1;
    private const uint ECHO = 0x8;

    private const uint LinuxSpeedBits = 0xF;
    private const uint LinuxHighSpeedFlag = 0x1000;

    // More than any C library's struct, so that one with extra fields cannot write past the array.
    private const int Capacity = 128;

    private enum FlagWord
    {
        Input,
        Output,
        Control,
        Local,
    }

    public ReadOnlySpan<byte> Bytes => bytes.AsSpan(0, abi.TermiosSize);

    public int? EraseCharacter => ControlCharacter(abi.VERASE);

    public int? KillCharacter => ControlCharacter(abi.VKILL);

    public bool Echoes => Has(FlagWord.Local, ECHO);

    /// <summary>Whether the tty may change what is written, as by turning a carriage return into a line feed.</summary>
    public bool ChangesOutput => Has(FlagWord.Output, OPOST) && Has(FlagWord.Output, ~OPOST);

    public int BaudRate
    {
        get
        {
            if (abi.OutputSpeedOffset is int offset)
            {
                return BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(offset));
            }

            int code = (int)(Flags(FlagWord.Control) & LinuxSpeedBits);
            return Has(FlagWord.Control, LinuxHighSpeedFlag) ? LinuxHighSpeeds[code] : LinuxSpeeds[code];
        }
    }

    public TerminalModes Modes => new()
    {
        LineBuffered = Has(FlagWord.Local, abi.ICANON),
        SignalKeys = Has(FlagWord.Local, abi.ISIG),
        FlowControl = Has(FlagWord.Input, abi.IXON),
        ExtendedProcessing = Has(FlagWord.Local, abi.IEXTEN),
        FlushOnInterrupt = !Has(FlagWord.Local, abi.NOFLSH),
        EightBit = !Has(FlagWord.Input, ISTRIP),
    };

    private static ReadOnlySpan<int> LinuxSpeeds =>
        [0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400];

    private static ReadOnlySpan<int> LinuxHighSpeeds =>
    [
        0, 57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600,
        1_000_000, 1_152_000, 1_500_000, 2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000,
    ];

    /// <summary>Reads a tty's settings. False when the descriptor is no tty, or has hung up.</summary>
    public static bool TryRead(int descriptor, out Termios termios)
    {
        byte[] found = new byte[Capacity];
        termios = new Termios(UnixAbi.Current, found);
        fixed (byte* start = found)
        {
            return Libc.GetAttributes(descriptor, start) == 0;
        }
    }

    /// <summary>Whether a tty has exactly these settings.</summary>
    public bool IsInForceOn(int descriptor)
    {
        byte* found = stackalloc byte[Capacity];
        return Libc.GetAttributes(descriptor, found) == 0 && Bytes.SequenceEqual(new ReadOnlySpan<byte>(found, abi.TermiosSize));
    }

    /// <summary>Sets a tty at once. Queued output was processed when it was written, so there is no need to drain it.</summary>
    public bool ApplyTo(int descriptor)
    {
        fixed (byte* start = bytes)
        {
            while (Libc.SetAttributes(descriptor, Libc.TCSANOW, start) != 0)
            {
                if (Libc.Errno != Libc.EINTR)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The signal that the tty sends for a character, if any.</summary>
    public int? SignalFor(int character) =>
        !Has(FlagWord.Local, abi.ISIG) ? null
        : character == ControlCharacter(abi.VINTR) ? Libc.SIGINT
        : character == ControlCharacter(abi.VQUIT) ? Libc.SIGQUIT
        : character == ControlCharacter(abi.VSUSP) ? abi.SIGTSTP
        : null;

    /// <summary>A copy in which a line feed only moves down. A program may set ONLCR again for its own output.</summary>
    public Termios WithBareLineFeeds() => WithoutOutputFlags(abi.ONLCR);

    public Termios WithoutOutputProcessing() => WithoutOutputFlags(OPOST);

    /// <summary>Settings for a held terminal: the given modes, no echo, and tabs sent as they are.</summary>
    /// <returns>A copy, or this if it is so already.</returns>
    public Termios With(TerminalModes modes)
    {
        Span<byte> copy = stackalloc byte[Capacity];
        bytes.CopyTo(copy);
        Set(copy, FlagWord.Output, abi.TAB3, false);
        Set(copy, FlagWord.Local, ECHO | abi.ECHONL, false);
        Set(copy, FlagWord.Local, abi.ICANON, modes.LineBuffered);
        Set(copy, FlagWord.Local, abi.ISIG, modes.SignalKeys);
        Set(copy, FlagWord.Local, abi.IEXTEN, modes.ExtendedProcessing);
        Set(copy, FlagWord.Local, abi.NOFLSH, !modes.FlushOnInterrupt);
        Set(copy, FlagWord.Input, abi.IXON, modes.FlowControl);
        Set(copy, FlagWord.Input, INLCR | IGNCR | PARMRK, false);
        Set(copy, FlagWord.Input, (modes.SignalKeys ? 0 : BRKINT) | (modes.EightBit ? ISTRIP : 0), false);

        // noraw, which alone turns extended processing on, also has a break interrupt again.
        Set(copy, FlagWord.Input, modes.ExtendedProcessing && !Has(FlagWord.Local, abi.IEXTEN) ? BRKINT : 0, true);

        // Return could not end a line otherwise.
        Set(copy, FlagWord.Input, ICRNL, modes.LineBuffered);
        copy[abi.ControlCharactersOffset + abi.VMIN] = 1;
        copy[abi.ControlCharactersOffset + abi.VTIME] = 0;
        return copy[..bytes.Length].SequenceEqual(bytes) ? this : new Termios(abi, copy[..bytes.Length].ToArray());
    }

    private Termios WithoutOutputFlags(uint flags)
    {
        byte[] copy = [.. bytes];
        Set(copy, FlagWord.Output, flags, false);
        return new Termios(abi, copy);
    }

    private int? ControlCharacter(int index) =>
        bytes[abi.ControlCharactersOffset + index] is var value && value != abi.DisabledCharacter ? value : null;

    // Where a word has eight bytes, every flag is in the first four.
    private Span<byte> BytesOf(Span<byte> settings, FlagWord word) => settings[((int)word * abi.FlagWordSize)..];

    private uint Flags(FlagWord word) => BinaryPrimitives.ReadUInt32LittleEndian(BytesOf(bytes, word));

    private bool Has(FlagWord word, uint flag) => (Flags(word) & flag) != 0;

    private void Set(Span<byte> settings, FlagWord word, uint flags, bool on)
    {
        uint former = BinaryPrimitives.ReadUInt32LittleEndian(BytesOf(settings, word));
        BinaryPrimitives.WriteUInt32LittleEndian(BytesOf(settings, word), on ? former | flags : former & ~flags);
    }
}
