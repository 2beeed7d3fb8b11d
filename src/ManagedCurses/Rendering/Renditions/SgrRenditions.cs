using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Changes the rendition of an ECMA-48 terminal with one SGR sequence that holds only what changed.</summary>
/// <remarks>It learns the numbers from the description, and is not made for a terminal whose strings have another form.</remarks>
internal sealed class SgrRenditions
{
    /// <summary>Room for the parameters of one colour.</summary>
    public const int LongestColor = 20;

    /// <summary>Room for what <see cref="WriteStart"/> writes.</summary>
    public const int LongestStart = 48;

    private const int PaletteSize = 256;

    // With three digits for each part and a semicolon, it has to fit in LongestColor.
    private const int LongestRgbPrefix = 8;

    // A set of modes has bit n for SGR parameter n, from 1 (bold) to 9. Parameter 20 + n turns it off, but 22 ends 1 and 2.
    private const int BoldAndDim = 0b110;

    private readonly DescribedRenditions _described;
    private readonly OutputBuffer _scratch = new(32);
    private readonly ushort[] _modes = new ushort[256];

    // The parameters of each foreground and then each background, from the low byte up. 0 if not known yet, or too long.
    private readonly ulong[] _palette;
    private readonly byte[][] _rgbPrefixes = [[], []];
    private bool _turnsModesOff;
    private bool _hasDefaultColors;

    private SgrRenditions(DescribedRenditions described, int paletteSize) =>
        (_described, _palette) = (described, new ulong[2 * paletteSize]);

    private static ReadOnlySpan<TextAttributes> Visible =>
    [
        TextAttributes.Standout, TextAttributes.Underline, TextAttributes.Reverse, TextAttributes.Blink,
        TextAttributes.Dim, TextAttributes.Bold, TextAttributes.Invisible, TextAttributes.Italic,
    ];

    public static SgrRenditions? TryCreate(CommandOutput output, DescribedRenditions described, ColorSupport colors)
    {
        var sgr = new SgrRenditions(described, Math.Min(colors.PaletteSize, PaletteSize));
        TerminalDescription description = output.Description;
        sgr._turnsModesOff = Is(StringCapability.ExitUnderlineMode, "\e[24m"u8);
        sgr._hasDefaultColors = description.GetFlag("AX") || Is(StringCapability.OrigPair, "\e[39;49m"u8);
        return !colors.SetsByPair && sgr.LearnModes(output) && sgr.LearnColors(colors) ? sgr : null;

        bool Is(StringCapability capability, ReadOnlySpan<byte> expected) =>
            description.Text(capability) is { } text && text.Bytes.SequenceEqual(expected);
    }

    /// <summary>Writes the change. It writes nothing, and returns false, for a colour whose string is no SGR sequence.</summary>
    public bool TryChange(OutputBuffer output, Rendition from, Rendition to)
    {
        Span<byte> bytes = output.GetSpan(LongestStart + (2 * LongestColor));
        int length = WriteStart(bytes, ref from, to);
        if (to.Foreground != from.Foreground && (length = WriteColor(bytes, length, to.Foreground, 0)) < 0)
        {
            return false;
        }

        if (to.Background != from.Background && (length = WriteColor(bytes, length, to.Background, 1)) < 0)
        {
            return false;
        }

        // The final byte replaces the last semicolon.
        if (length > Ecma48.Csi.Length)
        {
            bytes[length - 1] = Ecma48.SelectGraphicRendition;
            output.Advance(length);
        }

        return true;
    }

    private static int IndexOf(TextAttributes attributes) =>
        ((int)attributes & 0x3F) | (((int)attributes >> 1) & 0x40) | (((int)attributes >> 8) & 0x80);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool LosesColor(in Rendition from, in Rendition to) =>
        (to.Foreground < 0 && from.Foreground >= 0) || (to.Background < 0 && from.Background >= 0);

    /// <summary>
    /// Starts a sequence with the modes that change, or with a reset and all modes if that is shorter or the only way.
    /// After a reset, the rendition to come from is the plain one.
    /// </summary>
    public int WriteStart(Span<byte> bytes, ref Rendition from, Rendition to)
    {
        (bytes[0], bytes[1]) = (Ecma48.Escape, (byte)'[');
        int length = Ecma48.Csi.Length;
        (int had, int wanted) = (_modes[IndexOf(from.Attributes)], _modes[IndexOf(to.Attributes)]);
        int off = had & ~wanted;
        bool losesColor = LosesColor(from, to);
        bool keepsColor = (to.Foreground >= 0 && to.Foreground == from.Foreground)
            || (to.Background >= 0 && to.Background == from.Background);
        if ((off != 0 && !_turnsModesOff) || (losesColor && !_hasDefaultColors)
            || ((off != 0 || losesColor) && !keepsColor && (had & wanted) == 0))
        {
            // A lone 0 can be left out.
            bytes[length] = (byte)'0';
            length += wanted == 0 && to.Foreground < 0 && to.Background < 0 ? 0 : 1;
            bytes[length++] = (byte)';';
            (from, had, off) = (Rendition.Plain, 0, 0);
        }

        if ((off & BoldAndDim) != 0)
        {
            had &= ~BoldAndDim;
            off = (off & ~BoldAndDim) | (1 << 2);
        }

        for (; off != 0; off &= off - 1)
        {
            byte mode = (byte)('0' + BitOperations.TrailingZeroCount(off));
            (bytes[length++], bytes[length++], bytes[length++]) = ((byte)'2', mode, (byte)';');
        }

        for (int on = wanted & ~had; on != 0; on &= on - 1)
        {
            (bytes[length++], bytes[length++]) = ((byte)('0' + BitOperations.TrailingZeroCount(on)), (byte)';');
        }

        return length;
    }

    /// <summary>Writes the parameters of a foreground (layer 0) or background (1), and returns the new length or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WriteColor(Span<byte> bytes, int length, int color, int layer)
    {
        int index = (2 * color) + layer;
        if ((uint)index < (uint)_palette.Length && _palette[index] is not 0 and var known)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(bytes[length..], known);
            length += (BitOperations.Log2(known) >> 3) + 1;
            bytes[length] = (byte)';';
            return length + 1;
        }

        return WriteOtherColor(bytes, length, color, layer);
    }

    private int WriteOtherColor(Span<byte> bytes, int length, int color, int layer)
    {
        if (color == Rendition.DefaultColor)
        {
            (bytes[length++], bytes[length++], bytes[length++]) = ((byte)('3' + layer), (byte)'9', (byte)';');
            return length;
        }

        if (color < Rendition.RgbFlag)
        {
            ReadOnlySpan<byte> parameters = (2 * color) < _palette.Length ? LearnColor(color, layer) : [];
            parameters.CopyTo(bytes[length..]);
            bytes[length + parameters.Length] = (byte)';';
            return parameters.IsEmpty ? -1 : length + parameters.Length + 1;
        }

        byte[] prefix = _rgbPrefixes[layer];
        prefix.CopyTo(bytes[length..]);
        length += prefix.Length;
        for (int shift = 16; shift >= 0; shift -= 8)
        {
            length = Ecma48.WriteNumber(bytes, length, (color >> shift) & 0xFF);
            bytes[length++] = shift > 0 ? prefix[^1] : (byte)';';
        }

        return length;
    }

    private bool LearnModes(CommandOutput output)
    {
        ReadOnlySpan<byte> plain = _described.Build(Rendition.Plain);
        if (!Ecma48.ResetsRendition(plain) || !output.IsFreeOfPadding(plain) || ReadModes(plain, out byte[] plainRest) != 0)
        {
            return false;
        }

        TextAttributes supported = DescribedRenditions.AttributesOf(output.Description);
        for (int bit = 0; bit < Visible.Length; bit++)
        {
            Rendition alone = Rendition.Plain with { Attributes = Visible[bit] & supported };
            int modes = ReadModes(_described.Build(alone), out byte[] rest);
            if (modes < 0 || !rest.AsSpan().SequenceEqual(plainRest))
            {
                return false;
            }

            for (int lower = 0; lower < 1 << bit; lower++)
            {
                _modes[(1 << bit) + lower] = (ushort)(_modes[lower] | modes);
            }
        }

        return true;
    }

    /// <summary>
    /// The modes that some bytes turn on, or -1 if they have other parameters; and the bytes outside SGR sequences.
    /// </summary>
    private int ReadModes(ReadOnlySpan<byte> bytes, out byte[] rest)
    {
        int modes = 0;
        _scratch.Clear();
        for (bytes = Padding.Strip(bytes); !bytes.IsEmpty; bytes = bytes[Math.Max(Ecma48.LengthOfSgr(bytes), 1)..])
        {
            int length = Ecma48.LengthOfSgr(bytes);
            if (length == 0)
            {
                _scratch.Write(bytes[0]);
                continue;
            }

            ReadOnlySpan<byte> parameters = Ecma48.ParametersOf(bytes[..length]);
            foreach (Range range in parameters.Split((byte)';'))
            {
                // 10 is the primary font, which the reset selects too.
                modes |= parameters[range] switch
                {
                    [] or [(byte)'0'] or [(byte)'1', (byte)'0'] => 0,
                    [>= (byte)'1' and <= (byte)'9' and not (byte)'6' and var digit] => 1 << (digit - '0'),
                    _ => -1,
                };
            }
        }

        rest = _scratch.Bytes.ToArray();
        return modes;
    }

    private bool LearnColors(ColorSupport colors)
    {
        for (int layer = 0; layer < 2; layer++)
        {
            if (colors.HasRgb)
            {
                ReadOnlySpan<byte> sample = ParametersFor(Rendition.RgbFlag | 0x010203, layer);
                if (sample.Length > LongestRgbPrefix + "1;2;3".Length
                    || !(sample.EndsWith(";1;2;3"u8) || sample.EndsWith(":1:2:3"u8)))
                {
                    return false;
                }

                _rgbPrefixes[layer] = sample[..^"1;2;3".Length].ToArray();
            }

            if (_palette.Length > 0 && LearnColor((_palette.Length / 2) - 1, layer).IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    // Only a plain colour is merged. Some terminals make a bright colour with bold or blink, which would change the modes unseen.
    private ReadOnlySpan<byte> LearnColor(int color, int layer)
    {
        ReadOnlySpan<byte> parameters = ParametersFor(color, layer);
        bool isPlain = parameters
            is [(byte)'3' or (byte)'4' or (byte)'9', _]
            or [(byte)'1', (byte)'0', _]
            or [(byte)'3' or (byte)'4', (byte)'8', _, ..];
        if (!isPlain || parameters.Length >= LongestColor)
        {
            return [];
        }

        Span<byte> entry = stackalloc byte[sizeof(ulong)];
        _palette[(2 * color) + layer] = parameters.TryCopyTo(entry) ? BinaryPrimitives.ReadUInt64LittleEndian(entry) : 0;
        return parameters;
    }

    private ReadOnlySpan<byte> ParametersFor(int color, int layer)
    {
        _scratch.Clear();
        _described.AddColor(_scratch, color, isBackground: layer == 1);
        return Ecma48.IsSgr(_scratch.Bytes) ? Ecma48.ParametersOf(_scratch.Bytes) : [];
    }
}
