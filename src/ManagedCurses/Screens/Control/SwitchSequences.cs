using System.Runtime.InteropServices;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>Builds the bytes that enter a screen and that leave it, for the switches that are on.</summary>
/// <remarks>It is used inside <see cref="TerminalSwitches.Reconfigure"/> and that class's other calls, under its lock.</remarks>
internal sealed class SwitchSequences(CommandOutput output, ColorPairs pairs, bool usesAlternateSet, int rows)
{
    private const int MostBuilt = 8;

    private readonly byte[] _plainRendition =
        new DescribedRenditions(output.Description, pairs.Support).Build(Rendition.Plain).ToArray();

    // Programs hide and show the cursor for every key. So what was built for the last few sets of switches is kept, for as
    // long as nothing else changes.
    private readonly List<(Switch[] Switches, byte[] Enter, byte[] Leave)> _built = [];

    public int Rows { get; set; } = rows;

    /// <summary>Whether the screen shares the shell's, so that entering and leaving must not move the cursor.</summary>
    public bool IsInline { get; init; }

    /// <summary>Whether leaving ends in the first column, and not where the alternate screen found the cursor.</summary>
    public bool LeavesAtLineStart { get; set; }

    /// <summary>Whether leaving keeps the last row although colours are on.</summary>
    public bool KeepsLastRow { get; set; }

    public ColorDefinitions Palette { get; } = new(pairs.Support);

    /// <summary>Null unless the terminal itself keeps the pairs.</summary>
    public PairDefinitions? PairDefinitions => field ??= pairs.Support.SetsByPair ? new(Palette) : null;

    private static ReadOnlySpan<byte> WholeScrollRegion => "\e[r"u8;

    /// <summary>Writes a switch's bytes with their delays. What looks like a delay in a title is text.</summary>
    public static void Write(CommandOutput output, ReadOnlySpan<byte> bytes) =>
        output.Send(bytes, mayHaveDelay: !bytes.StartsWith(OperatingSystemCommands.Introducer));

    /// <summary>Drops what was built, since something other than the switches has changed.</summary>
    public void Forget() => _built.Clear();

    public (byte[] Enter, byte[] Leave) For(List<Switch> switches)
    {
        foreach ((Switch[] known, byte[] enter, byte[] leave) in _built)
        {
            if (CollectionsMarshal.AsSpan(switches).SequenceEqual(known))
            {
                return (enter, leave);
            }
        }

        if (_built.Count == MostBuilt)
        {
            _built.RemoveAt(0);
        }

        _built.Add(([.. switches], BuildEnter(switches), BuildLeave(switches)));
        return (_built[^1].Enter, _built[^1].Leave);
    }

    /// <summary>A switch with these bytes: one that was used before if there is one, so that its sequences are found.</summary>
    public Switch SwitchFor(string name, ReadOnlySpan<byte> on, ReadOnlySpan<byte> off)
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

    /// <summary>Resets the scrolling region, insert mode and wrapping, which a program or a frame may leave changed.</summary>
    public void WriteBasicModes(CommandOutput target)
    {
        if (!IsInline)
        {
            target.Send(StringCapability.ChangeScrollRegion, 0, Rows - 1);
        }

        target.Send(StringCapability.ExitInsertMode);
        if (target.Description.Has(BooleanCapability.AutoRightMargin))
        {
            target.Send(StringCapability.EnterAmMode);
        }
    }

    private byte[] BuildEnter(List<Switch> switches)
    {
        output.Buffer.Clear();
        if (!IsInline)
        {
            output.Send(StringCapability.EnterCaMode);
        }

        WriteBasicModes(output);
        if (usesAlternateSet)
        {
            output.Send(StringCapability.EnaAcs);
        }

        Palette.SendAll(output.Buffer);
        PairDefinitions?.SendAll(output);
        foreach ((_, byte[] on, _) in switches)
        {
            Write(output, on);
        }

        return output.Buffer.Bytes.ToArray();
    }

    private byte[] BuildLeave(List<Switch> switches)
    {
        output.Buffer.Clear();
        output.Send(_plainRendition);
        for (int index = switches.Count - 1; index >= 0; index--)
        {
            output.Send(switches[index].Off);
        }

        if (Palette.AreChanged || PairDefinitions is { AreChanged: true })
        {
            output.Send(StringCapability.OrigColors);
        }

        if (!IsInline)
        {
            WriteWayOut();
        }

        return output.Buffer.Bytes.ToArray();
    }

    // Without an alternate screen, the shell's prompt comes where the cursor is left.
    private void WriteWayOut()
    {
        // The region must not stay at this screen's height, which may be less than the terminal's.
        if (output.Description.Text(StringCapability.ChangeScrollRegion) is { } region && region.Bytes.StartsWith("\e["u8))
        {
            output.Send(WholeScrollRegion);
        }

        if (!output.Send(StringCapability.CursorAddress, Rows - 1, 0))
        {
            output.Send(StringCapability.CarriageReturn);
        }

        // The prompt must not come on a coloured row. Without colours the row stays, as in ncurses.
        if (pairs.AreOn && !KeepsLastRow)
        {
            output.Send(StringCapability.ClrEol);
        }

        if (output.Send(StringCapability.ExitCaMode) && LeavesAtLineStart)
        {
            output.Send(StringCapability.CarriageReturn);
        }
    }
}
