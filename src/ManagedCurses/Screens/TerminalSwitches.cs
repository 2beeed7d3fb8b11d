using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>What a screen has turned on in its terminal, and so the bytes that enter the screen and that leave it.</summary>
/// <remarks>The terminal keeps both strings, so that a signal handler can give it back without touching the screen.</remarks>
internal sealed class TerminalSwitches
{
    private const int MostBuilt = 8;

    // The thread that reads input turns the keyboard protocols on.
    private readonly Lock _lock = new();
    private readonly Terminal _terminal;
    private readonly CommandOutput _output;
    private readonly byte[] _plainRendition;
    private readonly bool _usesAlternateSet;
    private readonly ColorPairs _pairs;
    private readonly PairDefinitions? _pairDefinitions;

    // In the order in which they were turned on. They are turned off in the reverse.
    private readonly List<Switch> _switches = [];

    // Programs hide and show the cursor for every key. So what was built for the last few sets of switches is kept, for as
    // long as nothing else changes.
    private readonly List<(Switch[] Switches, byte[] Enter, byte[] Leave)> _built = [];
    private bool _isKeypadOn;
    private int _rows;

    public TerminalSwitches(Terminal terminal, TerminalDescription description, Padding padding, ColorPairs pairs, int rows)
    {
        (_terminal, _pairs, _rows) = (terminal, pairs, rows);
        _output = new CommandOutput(description, padding, new OutputBuffer());
        _plainRendition = new DescribedRenditions(description, pairs.Support).Build(Rendition.Plain).ToArray();
        _usesAlternateSet = !GlyphEncoder.IsUnicode(terminal.Encoding);
        Palette = new ColorDefinitions(pairs.Support);
        pairs.Started += Republish;
        if (pairs.Support.SetsByPair)
        {
            _pairDefinitions = new PairDefinitions(Palette);
            pairs.Defined += DefinePair;
        }

        Publish();
    }

    public CursorVisibility Cursor { get; private set; } = CursorVisibility.Normal;

    public ColorDefinitions Palette { get; }

    /// <summary>Whether leaving ends in the first column, and not where the alternate screen found the cursor.</summary>
    public bool LeavesAtLineStart
    {
        get;
        set
        {
            field = value;
            Republish();
        }
    }

    /// <summary>Whether leaving keeps the last row although colours are on.</summary>
    public bool KeepsLastRow
    {
        get;
        set
        {
            field = value;
            Republish();
        }
    }

    private static ReadOnlySpan<byte> WholeScrollRegion => "\e[r"u8;

    private static ReadOnlySpan<byte> HideCursor => "\e[?25l"u8;

    private static ReadOnlySpan<byte> ShowCursor => "\e[?25h"u8;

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
        if (_output.Description.Text(visibility == CursorVisibility.Normal ? StringCapability.CursorNormal : capability) is null)
        {
            return false;
        }

        if (Cursor != CursorVisibility.Normal)
        {
            Turn("cursor", on: false, [], []);
        }

        if (visibility != CursorVisibility.Normal)
        {
            ReadOnlySpan<byte> change = BytesOf(capability);
            ReadOnlySpan<byte> undoing =
                keepsBlinking && change.SequenceEqual(HideCursor) ? ShowCursor : BytesOf(StringCapability.CursorNormal);
            Turn("cursor", on: true, change, undoing);
        }

        Cursor = visibility;
        return true;
    }

    /// <summary>Has the keypad send the strings of the terminal's description, or stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetKeypad(bool on)
    {
        // Every getch comes through here.
        if (on != _isKeypadOn)
        {
            Turn("keypad", on, StringCapability.KeypadXmit, StringCapability.KeypadLocal);
            _isKeypadOn = on;
        }
    }

    public void DefineColor(int color, (int Red, int Green, int Blue) parts)
    {
        using Lock.Scope scope = _lock.EnterScope();
        byte[] sequence = Palette.Define(_output, color, parts);
        Publish();
        _terminal.Write(sequence);
    }

    public void Resize(int rows)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _rows = rows;
        Publish();
    }

    /// <summary>
    /// Turns a feature on or off, unless it is so already. Its off bytes are remembered from when it was turned on.
    /// </summary>
    public void Turn(string name, bool on, ReadOnlySpan<byte> onBytes, ReadOnlySpan<byte> offBytes)
    {
        using Lock.Scope scope = _lock.EnterScope();
        int index = IndexOf(name);
        if (on && index < 0)
        {
            _switches.Add(SwitchFor(name, onBytes, offBytes));
            PublishSwitches();
            SendNow(onBytes);
        }
        else if (!on && index >= 0)
        {
            SendNow(_switches[index].Off);
            _switches.RemoveAt(index);
            PublishSwitches();
        }
    }

    public void Turn(string name, bool on, StringCapability onCapability, StringCapability offCapability) =>
        Turn(name, on, BytesOf(onCapability), BytesOf(offCapability));

    /// <summary>Gives a setting another value, without putting it back first.</summary>
    public void Change(string name, ReadOnlySpan<byte> onBytes, ReadOnlySpan<byte> offBytes)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (IndexOf(name) is >= 0 and int index)
        {
            _switches.RemoveAt(index);
        }

        Turn(name, on: true, onBytes, offBytes);
    }

    private void DefinePair(int pair)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if (pair != 0)
        {
            _pairDefinitions!.Define(pair, _pairs[pair].Foreground, _pairs[pair].Background);
            Publish();
            _output.Buffer.Clear();
            _pairDefinitions.Send(_output, pair);
            _terminal.Write(_output.Buffer.Bytes);
        }
    }

    private void Republish()
    {
        using Lock.Scope scope = _lock.EnterScope();
        Publish();
    }

    // What looks like a delay in a title is text.
    private void Send(ReadOnlySpan<byte> bytes) =>
        _output.Send(bytes, mayHaveDelay: !bytes.StartsWith(OperatingSystemCommands.Introducer));

    private int IndexOf(string name)
    {
        int index = _switches.Count - 1;
        while (index >= 0 && _switches[index].Name != name)
        {
            index--;
        }

        return index;
    }

    private ReadOnlySpan<byte> BytesOf(StringCapability capability) =>
        _output.Description.Text(capability) is { } text ? text.Bytes : [];

    private void SendNow(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty)
        {
            _output.Buffer.Clear();
            Send(bytes);
            _terminal.Write(_output.Buffer.Bytes);
        }
    }

    private Switch SwitchFor(string name, ReadOnlySpan<byte> on, ReadOnlySpan<byte> off)
    {
        foreach ((Switch[] switches, _, _) in _built)
        {
            foreach (Switch known in switches)
            {
                if (known.Name == name && on.SequenceEqual(known.On) && off.SequenceEqual(known.Off))
                {
                    return known;
                }
            }
        }

        return new Switch(name, on.ToArray(), off.ToArray());
    }

    private void Publish()
    {
        _built.Clear();
        PublishSwitches();
    }

    /// <summary>As <see cref="Publish"/>, when only the switches have changed.</summary>
    private void PublishSwitches()
    {
        foreach ((Switch[] switches, byte[] enter, byte[] leave) in _built)
        {
            if (CollectionsMarshal.AsSpan(_switches).SequenceEqual(switches))
            {
                _terminal.SetSequences(enter, leave);
                return;
            }
        }

        if (_built.Count == MostBuilt)
        {
            _built.RemoveAt(0);
        }

        _built.Add(([.. _switches], BuildEnter(), BuildLeave()));
        _terminal.SetSequences(_built[^1].Enter, _built[^1].Leave);
    }

    // The program before may have left a scrolling region, insert mode, or the margins off.
    private byte[] BuildEnter()
    {
        _output.Buffer.Clear();
        _output.Send(StringCapability.EnterCaMode);
        _output.Send(StringCapability.ChangeScrollRegion, 0, _rows - 1);
        _output.Send(StringCapability.ExitInsertMode);
        if (_output.Description.Has(BooleanCapability.AutoRightMargin))
        {
            _output.Send(StringCapability.EnterAmMode);
        }

        if (_usesAlternateSet)
        {
            _output.Send(StringCapability.EnaAcs);
        }

        Palette.SendAll(_output.Buffer);
        _pairDefinitions?.SendAll(_output);
        foreach ((_, byte[] on, _) in _switches)
        {
            Send(on);
        }

        return _output.Buffer.Bytes.ToArray();
    }

    // Without an alternate screen, the shell's prompt comes where the cursor is left.
    private byte[] BuildLeave()
    {
        _output.Buffer.Clear();
        _output.Send(_plainRendition);
        for (int index = _switches.Count - 1; index >= 0; index--)
        {
            _output.Send(_switches[index].Off);
        }

        if (Palette.AreChanged || _pairDefinitions is { AreChanged: true })
        {
            _output.Send(StringCapability.OrigColors);
        }

        // The region must not stay at this screen's height, which may be less than the terminal's.
        if (BytesOf(StringCapability.ChangeScrollRegion).StartsWith("\e["u8))
        {
            _output.Send(WholeScrollRegion);
        }

        if (!_output.Send(StringCapability.CursorAddress, _rows - 1, 0))
        {
            _output.Send(StringCapability.CarriageReturn);
        }

        // The prompt must not come on a coloured row. Without colours the row stays, as in ncurses.
        if (_pairs.AreOn && !KeepsLastRow)
        {
            _output.Send(StringCapability.ClrEol);
        }

        if (_output.Send(StringCapability.ExitCaMode) && LeavesAtLineStart)
        {
            _output.Send(StringCapability.CarriageReturn);
        }

        return _output.Buffer.Bytes.ToArray();
    }

    private sealed record Switch(string Name, byte[] On, byte[] Off);
}
