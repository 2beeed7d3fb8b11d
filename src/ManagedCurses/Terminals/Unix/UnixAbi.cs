using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The layouts and numbers that differ among Unix systems. All of the supported ones are little-endian.</summary>
/// <remarks>Fields, not properties: the JIT would compile each accessor on the way to the first frame.</remarks>
internal sealed class UnixAbi
{
    public static readonly UnixAbi Current =
        OperatingSystem.IsMacOS() ? MacOS(RuntimeInformation.ProcessArchitecture)
        : OperatingSystem.IsFreeBSD() ? FreeBsd()
        : Linux();

    // struct termios starts with four flag words: input, output, control, local.
    public int TermiosSize;
    public int FlagWordSize;
    public int ControlCharactersOffset;

    /// <summary>Where the output speed is kept as a number, or null where it is a code in the control flags.</summary>
    public int? OutputSpeedOffset;

    // Indices of control characters, and the value that turns one off.
    public int VINTR;
    public int VQUIT;
    public int VSUSP;
    public int VERASE;
    public int VKILL;
    public int VMIN;
    public int VTIME;
    public byte DisabledCharacter;

    // Input, output and local flags.
    public uint IXON;
    public uint ONLCR;
    public uint TAB3;
    public uint ECHONL;
    public uint ICANON;
    public uint ISIG;
    public uint IEXTEN;
    public uint NOFLSH;

    // Arguments and results of calls.
    public uint TIOCGWINSZ;
    public uint FIONREAD;
    public int TCIFLUSH;
    public int O_NOCTTY;
    public int O_CLOEXEC;
    public int EAGAIN;
    public int SIGTSTP;

    /// <summary>Variadic arguments go on the stack, even while argument registers are free.</summary>
    public bool VariadicArgumentsOnStack;

    /// <summary><c>poll</c> refuses devices such as /dev/tty, so <c>select</c> stands in.</summary>
    public bool NeedsSelect;

    public static UnixAbi Linux() => new()
    {
        TermiosSize = 60,
        FlagWordSize = 4,
        ControlCharactersOffset = 17,
        VINTR = 0,
        VQUIT = 1,
        VSUSP = 10,
        VERASE = 2,
        VKILL = 3,
        VMIN = 6,
        VTIME = 5,
        DisabledCharacter = 0,
        IXON = 0x400,
        ONLCR = 0x4,
        TAB3 = 0x1800,
        ECHONL = 0x40,
        ICANON = 0x2,
        ISIG = 0x1,
        IEXTEN = 0x8000,
        NOFLSH = 0x80,
        TIOCGWINSZ = 0x5413,
        FIONREAD = 0x541B,
        TCIFLUSH = 0,
        O_NOCTTY = 0x100,
        O_CLOEXEC = 0x80000,
        EAGAIN = 11,
        SIGTSTP = 20,
    };

    public static UnixAbi FreeBsd() => new()
    {
        TermiosSize = 44,
        FlagWordSize = 4,
        ControlCharactersOffset = 16,
        OutputSpeedOffset = 40,
        VINTR = 8,
        VQUIT = 9,
        VSUSP = 10,
        VERASE = 3,
        VKILL = 5,
        VMIN = 16,
        VTIME = 17,
        DisabledCharacter = 0xFF,
        IXON = 0x200,
        ONLCR = 0x2,
        TAB3 = 0x4,
        ECHONL = 0x10,
        ICANON = 0x100,
        ISIG = 0x80,
        IEXTEN = 0x400,
        NOFLSH = 0x80000000,
        TIOCGWINSZ = 0x40087468,
        FIONREAD = 0x4004667F,
        TCIFLUSH = 1,
        O_NOCTTY = 0x8000,
        O_CLOEXEC = 0x100000,
        EAGAIN = 35,
        SIGTSTP = 18,
    };

    public static UnixAbi MacOS(Architecture architecture)
    {
        // Both descend from 4.4BSD, and share its flags.
        var abi = FreeBsd();
        abi.TermiosSize = 72;
        abi.FlagWordSize = 8;
        abi.ControlCharactersOffset = 32;
        abi.OutputSpeedOffset = 64;
        abi.O_NOCTTY = 0x20000;
        abi.O_CLOEXEC = 0x1000000;
        abi.VariadicArgumentsOnStack = architecture == Architecture.Arm64;
        abi.NeedsSelect = true;
        return abi;
    }
}
