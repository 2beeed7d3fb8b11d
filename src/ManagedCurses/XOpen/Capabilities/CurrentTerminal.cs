using System.Globalization;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>The terminal of the terminfo and termcap calls: C's cur_term, and the switches for setting one up.</summary>
internal static class CurrentTerminal
{
    private const int DefaultRows = 24;
    private const int DefaultColumns = 80;
    private const int MaxSize = 4096;

    // What has been worked out from the current description.
    private static TermcapView? _termcap;
    private static TextAttributes? _attributes;

    public static TerminalDescription? Description { get; private set; }

    public static Padding? Padding { get; private set; }

    public static TermcapView? Termcap => _termcap ??= Description is { } description ? new TermcapView(description) : null;

    /// <summary>The attributes that the terminal can show.</summary>
    public static TextAttributes Attributes =>
        _attributes ??= Description is { } description ? DescribedRenditions.AttributesOf(description) : default;

    public static bool UseEnvironment { get; set; } = true;

    public static bool UseTioctl { get; set; }

    public static bool UseExtendedNames { get; set; } = true;

    /// <summary>Sets an environment variable. .NET keeps its own copy of them, which a C program does not see.</summary>
    public static Action<string, string> Export { get; set; } = Environment.SetEnvironmentVariable;

    public static void Set(TerminalDescription description, int baudRate)
    {
        description.LinePadding = new Padding(description, baudRate);
        Select(description);
    }

    /// <summary>Makes a description current, at the speed that it was set up with, if any. Null leaves none current.</summary>
    public static void Select(TerminalDescription? description)
    {
        if (description != Description)
        {
            (Description, _termcap, _attributes) = (description, null, null);
        }

        Padding = description is null ? null : description.LinePadding ??= new Padding(description, baudRate: 0);
    }

    /// <summary>A numeric capability, or -1. For the current screen's description, lines and cols follow its size.</summary>
    public static int Number(TerminalDescription description, NumberCapability capability) =>
        capability is NumberCapability.Lines or NumberCapability.Columns
        && CurrentScreen.Screen is { } screen && screen.Description == description
            ? capability == NumberCapability.Lines ? screen.Desktop.Next.Rows : screen.Columns
            : Math.Max(description.Number(capability), CapabilityTable.Absent);

    /// <summary>Sends a capability with the current terminal's padding, or with none when there is no terminal.</summary>
    public static void Send<TOutput>(ReadOnlySpan<byte> text, int affectedLines, TOutput output)
        where TOutput : IPaddedOutput
    {
        // Most strings have neither a private mode nor a delay.
        if (!text.ContainsAny((byte)'?', (byte)'$'))
        {
            output.Write(text);
            return;
        }

        PrintedModes.Watch(text);
        if (Padding is { } padding)
        {
            padding.Send(text, affectedLines, output);
        }
        else
        {
            output.Write(Padding.Strip(text));
        }
    }

    /// <summary>The size of the screen by the rules of use_env and use_tioctl. A reported size of 0 is unknown.</summary>
    public static (int Rows, int Columns) ResolveSize(TerminalDescription description, int reportedRows, int reportedColumns) => (
        Resolve("LINES", reportedRows, description.Number(NumberCapability.Lines), DefaultRows),
        Resolve("COLUMNS", reportedColumns, description.Number(NumberCapability.Columns), DefaultColumns));

    private static int Resolve(string variable, int reported, int described, int fallback)
    {
        int size = reported > 0 && (UseEnvironment || UseTioctl) ? reported : described > 0 ? described : fallback;
        if (UseEnvironment && IntegerLiteral.FromEnvironment(variable) is > 0 and var exported)
        {
            if (UseTioctl)
            {
                Export(variable, Math.Min(size, MaxSize).ToString(CultureInfo.InvariantCulture));
            }
            else
            {
                size = exported;
            }
        }

        return Math.Min(size, MaxSize);
    }
}
