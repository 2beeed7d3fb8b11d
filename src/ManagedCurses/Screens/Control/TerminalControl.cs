using System.Runtime.CompilerServices;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>What a screen tells or asks its terminal besides frames: switches, queries, the cursor, the bell.</summary>
internal sealed class TerminalControl
{
    private readonly Terminal _terminal;
    private readonly TerminalDescription _description;
    private bool _isKeypadOn;

    public TerminalControl(Terminal terminal, TerminalDescription description, ColorPairs pairs, ScreenSetup setup, int rows)
    {
        (_terminal, _description, Padding) = (terminal, description, new Padding(description, terminal.Modes.BaudRate));
        bool isUnicode = GlyphEncoder.IsUnicode(terminal.Encoding);
        var output = new CommandOutput(description, Padding, new OutputBuffer());
        var sequences = new SwitchSequences(output, pairs, !isUnicode, rows) { IsInline = setup.InlineHeight is not null };
        Switches = new TerminalSwitches(terminal.Lease, output, sequences);
        pairs.Started += () => Switches.Reconfigure(static (_, _) => { });
        if (pairs.Support.SetsByPair)
        {
            pairs.Defined += pair => DefinePair(pair, pairs);
        }

        TerminalFeatures impossible = isUnicode ? default : TerminalFeatures.GraphemeClusters;
        impossible |= pairs.Support.Count > 0 ? default : TerminalFeatures.RgbColor | TerminalFeatures.UnderlineColor;

        // kitty has a protocol of its own, and logs a complaint about xterm's.
        impossible |= description.Name.EndsWith("kitty", StringComparison.Ordinal) ? TerminalFeatures.ModifyOtherKeys : default;
        Detector = new FeatureDetector(
            DescribedFeatures.Of(description, pairs.Support), setup.Asks,
            setup.EnabledFeatures, setup.DisabledFeatures | impossible);
        DefaultColors = new DefaultColors(setup.FollowsEnvironment);
    }

    public TerminalSwitches Switches { get; }

    public FeatureDetector Detector { get; }

    public DefaultColors DefaultColors { get; }

    public Padding Padding { get; }

    /// <summary>The features in use. Any thread may ask.</summary>
    public TerminalFeatures Features => Detector.InUse;

    public CursorVisibility Cursor { get; private set; } = CursorVisibility.Normal;

    public ColorDefinitions Palette => Switches.Sequences.Palette;

    private static ReadOnlySpan<byte> HideCursor => "\e[?25l"u8;

    private static ReadOnlySpan<byte> ShowCursor => "\e[?25h"u8;

    /// <summary>Begins what the object API agrees with a terminal through its input.</summary>
    /// <param name="options">What the program wants reported.</param>
    /// <param name="onDetected">Called on the thread that reads input, once the features are known.</param>
    public Negotiation Negotiate(ScreenOptions options, Action onDetected) => new(_terminal, this, options, onDetected);

    /// <summary>Changes the cursor, unless the terminal cannot show it so.</summary>
    /// <param name="visibility">The new state.</param>
    /// <param name="keepsBlinking">Whether to undo hiding without cnorm, which on xterm also stops the cursor's blinking.</param>
    public bool SetCursor(CursorVisibility visibility, bool keepsBlinking = true)
    {
        if (visibility == Cursor)
        {
            return true;
        }

        StringCapability capability =
            visibility == CursorVisibility.Hidden ? StringCapability.CursorInvisible : StringCapability.CursorVisible;
        if (_description.Text(visibility == CursorVisibility.Normal ? StringCapability.CursorNormal : capability) is null)
        {
            return false;
        }

        if (Cursor != CursorVisibility.Normal)
        {
            Switches.Turn("cursor", on: false, [], []);
        }

        if (visibility != CursorVisibility.Normal)
        {
            ChangeCursor("cursor", capability, keepsBlinking);
        }

        Cursor = visibility;
        return true;
    }

    /// <summary>Hides the cursor by a switch of its own, which the program does not see.</summary>
    public void HideCursorAs(string name) => ChangeCursor(name, StringCapability.CursorInvisible, keepsBlinking: true);

    /// <summary>Has the keypad send the strings of the terminal's description, or stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetKeypad(bool on)
    {
        // Every getch comes through here.
        if (on != _isKeypadOn)
        {
            Switches.Turn("keypad", on, BytesOf(StringCapability.KeypadXmit), BytesOf(StringCapability.KeypadLocal));
            _isKeypadOn = on;
        }
    }

    /// <summary>Sets the title, or with null puts back the one that the terminal had.</summary>
    public void SetTitle(string? title)
    {
        // The terminal keeps the former title on a stack, since few will tell what it is.
        Switches.Turn("saved title", title is not null, "\e[22;2t"u8, "\e[23;2t"u8);
        Switches.Change("title", title is null ? [] : OperatingSystemCommands.Title(title, _terminal.Encoding), []);
    }

    public void SetCursorShape(CursorShape shape) =>
        Switches.Change("shape", [.. "\e["u8, (byte)('0' + shape), .. " q"u8], "\e[0 q"u8);

    /// <summary>Turns on mode 2027, with the first frame that can hold text which was measured by its rule.</summary>
    public void JoinGraphemes() =>
        Switches.Turn("clusters", !Detector.ClustersWereOn, "\e[?2027h"u8, "\e[?2027l"u8, Delivery.NextFrame);

    public void SetRows(int rows) => Switches.Reconfigure((sequences, _) => sequences.Rows = rows);

    public void LeaveAtLineStart() => Switches.Reconfigure(static (sequences, _) => sequences.LeavesAtLineStart = true);

    public void KeepLastRow(bool keeps) => Switches.Reconfigure((sequences, _) => sequences.KeepsLastRow = keeps);

    public void DefineColor(int color, (int Red, int Green, int Blue) parts) =>
        Switches.Reconfigure((sequences, output) => sequences.Palette.Define(output, color, parts));

    public void CopyToClipboard(string text) => SendMessage("clipboard", OperatingSystemCommands.Copy(text));

    /// <summary>
    /// Rings the bell or flashes the screen, or else does the other. Returns false if the terminal can do neither.
    /// </summary>
    public bool Alert(bool prefersFlash)
    {
        CapabilityString? bell = _description.Text(StringCapability.Bell);
        CapabilityString? flash = _description.Text(StringCapability.FlashScreen);
        CapabilityString? alert = prefersFlash ? flash ?? bell : bell ?? flash;
        if (alert is not null)
        {
            SendMessage("alert", alert.Bytes);
        }

        return alert is not null;
    }

    /// <summary>Sends some text of the terminal's description at once, with its delays, even outside the screen.</summary>
    public void SendNow(ReadOnlySpan<byte> text)
    {
        var output = new OutputBuffer();
        Padding.Send(text, 1, output);
        FrameSender.Send(_terminal.Lease, output, evenIfReleased: true);
    }

    /// <summary>Takes note that a frame was cut short, at any byte.</summary>
    public void DistrustFrame()
    {
        var closing = new OutputBuffer();

        // CAN calls off any sequence, and ST ends a string on a terminal that ignores CAN there. On older terminals, spaces fill
        // a cursor address. Text also ends a character that was cut; libvterm has one decoder for ASCII and one for the rest.
        closing.Write(BytesOf(StringCapability.CursorAddress).StartsWith(Ecma48.Csi) ? "\x18 \e\\"u8 : "  "u8);
        closing.Write(GlyphEncoder.IsUnicode(_terminal.Encoding) ? "\u00A0"u8 : []);
        if (Features.HasFlag(TerminalFeatures.Links))
        {
            OperatingSystemCommands.WriteLink(closing, null);
        }

        closing.Write(Features.HasFlag(TerminalFeatures.SynchronizedOutput) ? Synchronizer.End : []);
        closing.Write(Features.HasFlag(TerminalFeatures.LeftRightMargins) ? Margins.Reset(Detector.MarginsWereOn) : []);
        Switches.DistrustFrame(closing.Bytes.ToArray());
    }

    private void ChangeCursor(string name, StringCapability capability, bool keepsBlinking)
    {
        ReadOnlySpan<byte> change = BytesOf(capability);
        ReadOnlySpan<byte> undoing =
            keepsBlinking && change.SequenceEqual(HideCursor) ? ShowCursor : BytesOf(StringCapability.CursorNormal);
        Switches.Turn(name, on: true, change, undoing);
    }

    private void SendMessage(string name, ReadOnlySpan<byte> bytes)
    {
        if (Switches.UsualDelivery == Delivery.NextFrame)
        {
            Switches.AddMessage(name, bytes.ToArray());
        }
        else
        {
            SendNow(bytes);
        }
    }

    private void DefinePair(int pair, ColorPairs pairs)
    {
        if (pair != 0)
        {
            Switches.Reconfigure((sequences, output) =>
            {
                sequences.PairDefinitions!.Define(pair, pairs[pair].Foreground, pairs[pair].Background);
                sequences.PairDefinitions.Send(output, pair);
            });
        }
    }

    private ReadOnlySpan<byte> BytesOf(StringCapability capability) =>
        _description.Text(capability) is { } text ? text.Bytes : [];
}
