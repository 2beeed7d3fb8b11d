using System.Buffers;
using System.Globalization;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>The bytes that put a terminal into a rendition from any earlier one, made from its description.</summary>
internal sealed class DescribedRenditions
{
    private const int SgrParameters = 9;

    // The capability for each attribute, in the order of their bits.
    private static readonly StringCapability[] Modes =
    [
        StringCapability.EnterStandoutMode, StringCapability.EnterUnderlineMode, StringCapability.EnterReverseMode,
        StringCapability.EnterBlinkMode, StringCapability.EnterDimMode, StringCapability.EnterBoldMode,
        StringCapability.EnterAltCharsetMode, StringCapability.EnterSecureMode, StringCapability.EnterProtectedMode,
        StringCapability.EnterHorizontalHlMode, StringCapability.EnterLeftHlMode, StringCapability.EnterLowHlMode,
        StringCapability.EnterRightHlMode, StringCapability.EnterTopHlMode, StringCapability.EnterVerticalHlMode,
        StringCapability.EnterItalicsMode,
    ];

    // An array, since unoptimised code allocates for each use of a constant span.
    private static readonly TextAttributes[] SgrOrder =
    [
        TextAttributes.Standout, TextAttributes.Underline, TextAttributes.Reverse, TextAttributes.Blink, TextAttributes.Dim,
        TextAttributes.Bold, TextAttributes.Invisible, TextAttributes.Protected, TextAttributes.AlternateCharacterSet,
    ];

    private readonly TerminalDescription _description;
    private readonly ColorSupport _colors;
    private readonly OutputBuffer _built = new(64);

    public DescribedRenditions(TerminalDescription description, ColorSupport colors) =>
        (_description, _colors) = (description, colors);

    /// <summary>The attributes that a terminal has.</summary>
    public static TextAttributes AttributesOf(TerminalDescription description)
    {
        ReadOnlySpan<byte> sgr = description.Text(StringCapability.SetAttributes) is { } text ? text.Bytes : [];
        int attributes = 0;
        for (int bit = 0; bit < Modes.Length; bit++)
        {
            attributes |= description.Text(Modes[bit]) is not null ? 1 << bit : 0;
        }

        ReadOnlySpan<TextAttributes> parameters = SgrOrder;
        for (int index = 0; index < parameters.Length; index++)
        {
            attributes |= sgr.IndexOf([(byte)'%', (byte)'p', (byte)('1' + index)]) >= 0 ? (int)parameters[index] : 0;
        }

        return (TextAttributes)attributes;
    }

    /// <summary>The bytes for a rendition, with their delays still in. They are good until the next call.</summary>
    public ReadOnlySpan<byte> Build(Rendition rendition)
    {
        _built.Clear();
        TextAttributes remaining = rendition.Attributes & ~Reset(rendition.Attributes);
        bool resetsAll = Ecma48.ResetsRendition(_built.Bytes);
        if (!resetsAll && (remaining & TextAttributes.Italic) == 0)
        {
            Add(StringCapability.ExitItalicsMode);
        }

        // Some terminals name their reset of attributes as the way back to the default colours, so it goes before them.
        if (!resetsAll && _colors.Count > 0 && (rendition.Foreground < 0 || rendition.Background < 0))
        {
            Add(StringCapability.OrigPair);
        }

        for (int bit = 0; bit < Modes.Length; bit++)
        {
            if (((int)remaining & (1 << bit)) != 0)
            {
                Add(Modes[bit]);
            }
        }

        AddColor(_built, rendition.Foreground, isBackground: false);
        AddColor(_built, rendition.Background, isBackground: true);
        return _built.Bytes;
    }

    /// <summary>Writes the sequence for one colour, and nothing for the default one.</summary>
    public void AddColor(IBufferWriter<byte> output, int color, bool isBackground)
    {
        if (color == Rendition.DefaultColor)
        {
            return;
        }

        int number = color & ~Rendition.RgbFlag;
        if (_colors.SetsByPair)
        {
            // Both colours of the rendition are the pair's number.
            (isBackground ? null : _description.Text(StringCapability.SetColorPair))?.Expand(output, number);
        }
        else if (color >= Rendition.RgbFlag && !_colors.IsDirect)
        {
            Span<byte> bytes = output.GetSpan(32);
            System.Text.Unicode.Utf8.TryWrite(
                bytes,
                CultureInfo.InvariantCulture,
                $"\e[{(isBackground ? 48 : 38)};2;{number >> 16};{(number >> 8) & 0xFF};{number & 0xFF}m",
                out int length);
            output.Advance(length);
        }
        else if (_description.Text(isBackground ? StringCapability.SetABackground : StringCapability.SetAForeground) is { } ansi)
        {
            // The darkest blues would be taken for palette numbers. The least step of green sets them apart.
            ansi.Expand(output, color >= Rendition.RgbFlag && number < _colors.PaletteSize ? number + 0x100 : number);
        }
        else
        {
            // setf and setb number the colours with red and blue exchanged.
            int exchanged = number < 16 ? (number & 0b1010) | ((number & 1) << 2) | ((number >> 2) & 1) : number;
            StringCapability setter = isBackground ? StringCapability.SetBackground : StringCapability.SetForeground;
            _description.Text(setter)?.Expand(output, exchanged);
        }
    }

    /// <summary>Turns every attribute off but those that the same sequence can turn on, and returns those.</summary>
    private TextAttributes Reset(TextAttributes wanted)
    {
        if (_description.Text(StringCapability.SetAttributes) is { } sgr)
        {
            // A loop beside stackalloc has the JIT optimize a method at its first call, which delays the first frame.
            Span<int> parameters = [0, 0, 0, 0, 0, 0, 0, 0, 0];
            TextAttributes handled = TextAttributes.None;
            for (int index = 0; index < SgrParameters; index++)
            {
                parameters[index] = (wanted & SgrOrder[index]) != 0 ? 1 : 0;
                handled |= SgrOrder[index];
            }

            sgr.Expand(_built, parameters);
            return handled;
        }

        if (!Add(StringCapability.ExitAttributeMode))
        {
            Add(StringCapability.ExitStandoutMode);
            Add(StringCapability.ExitUnderlineMode);
        }

        if (_description.Text(StringCapability.ExitAltCharsetMode) is { } exit
            && _built.Bytes.IndexOf(Padding.Strip(exit.Bytes)) < 0)
        {
            _built.Write(exit.Bytes);
        }

        return TextAttributes.None;
    }

    private bool Add(StringCapability capability)
    {
        CapabilityString? text = _description.Text(capability);
        _built.Write(text is null ? [] : text.Bytes);
        return text is not null;
    }
}
