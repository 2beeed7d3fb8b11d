using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>
/// What vidattr and its kin do: send a whole rendition for the current terminal, in the current screen's pairs.
/// </summary>
internal static class AttributeOutput
{
    private static readonly PackedColors TerminalDefaults = new(Color.Default, Color.Default);

    private static StyleEncoder? _encoder;
    private static ColorPairs? _encoderPairs;

    /// <summary>Sends a rendition to a putc, or else to standard output. Returns false if there is no terminal.</summary>
    public static bool Send(PackedCell rendition, Func<int, int>? putc)
    {
        if (!TryEncode(rendition, out ReadOnlySpan<byte> bytes, out bool hasDelay))
        {
            return false;
        }

        if (hasDelay || putc is null)
        {
            IPaddedOutput output = putc is null ? PaddedStandardOutput.Instance : new CharacterOutput(putc);
            CurrentTerminal.Send(bytes, 1, output);
            return true;
        }

        foreach (byte value in bytes)
        {
            putc(value);
        }

        return true;
    }

    /// <summary>Gives the bytes for the caller to send. Returns false if there is no terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEncode(PackedCell rendition, out ReadOnlySpan<byte> bytes, out bool hasDelay)
    {
        if (CurrentTerminal.Description is not { } description)
        {
            bytes = default;
            return hasDelay = false;
        }

        Screen? screen = CurrentScreen.Screen;
        screen?.Display.ForgetState();
        if (screen is { Terminal.Lease.IsHeld: false } && rendition.Colors.IsUnset)
        {
            // After endwin, pair 0 must not leave the shell white on black.
            rendition = rendition with { Colors = TerminalDefaults };
        }

        ColorPairs? pairs = screen?.Pairs;
        StyleEncoder encoder = _encoder is { } known && known.Description == description && _encoderPairs == pairs
            ? known
            : ReplaceEncoder(description, pairs);
        bytes = encoder.Encode(rendition, out hasDelay);
        return true;
    }

    private static StyleEncoder ReplaceEncoder(TerminalDescription description, ColorPairs? pairs)
    {
        _encoderPairs = pairs;
        return _encoder = pairs is null ? new StyleEncoder(description) : new StyleEncoder(description, pairs);
    }
}
