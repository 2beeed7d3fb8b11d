using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses;

/// <summary>Turns styles into a terminal's bytes, for a program that writes to the terminal itself (<c>vidattr</c>).</summary>
/// <remarks>An encoder keeps a cache, so it is used by one thread at a time.</remarks>
public sealed class StyleEncoder
{
    private readonly RenditionResolver _resolver;
    private readonly SequenceCache _sequences;
    private readonly OutputBuffer _padded = new(64);
    private readonly Padding _padding;
    private readonly ColorSupport _colors;
    private readonly TerminalFeatures _features;
    private bool _isInLink;

    /// <summary>Creates an encoder that goes by the description alone, and by no environment variable.</summary>
    public StyleEncoder(TerminalDescription description)
        : this(
            description ?? throw new ArgumentNullException(nameof(description)),
            new ColorPairs(new ColorSupport(description, followsEnvironment: false)))
    {
    }

    internal StyleEncoder(TerminalDescription description, ColorPairs pairs)
    {
        (Description, _colors, _features) = (description, pairs.Support, DescribedFeatures.Of(description, pairs.Support));
        _resolver = new RenditionResolver(description, pairs, keepsLayout: false);
        _sequences = new SequenceCache(new DescribedRenditions(description, pairs.Support), _resolver, pairs);
        _padding = new Padding(description, baudRate: 0);
    }

    /// <summary>The terminal that the bytes are for.</summary>
    public TerminalDescription Description { get; }

    /// <summary>The bytes that put the terminal into a style, whatever its style was before.</summary>
    /// <remarks>
    /// Unset colours are the terminal's defaults. A colour that it lacks becomes the nearest that it has, and an attribute that
    /// it lacks is left out. There is no line speed, so there is no padding. A link is ended by the next style that this encoder
    /// gives.
    /// </remarks>
    /// <returns>Bytes that are good until the next call.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Encode(Style style)
    {
        var packed = new PackedCell(0, style);
        ReadOnlySpan<byte> bytes = _sequences.Get(packed, out bool hasDelay);
        return hasDelay || _isInLink || packed.HasExtendedRendition || style.IsDecorated ? Complete(bytes, style) : bytes;
    }

    /// <summary>The bytes for a rendition, with their delays still in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<byte> Encode(PackedCell rendition, out bool hasDelay) => _sequences.Get(rendition, out hasDelay);

    private ReadOnlySpan<byte> Complete(ReadOnlySpan<byte> bytes, Style style)
    {
        Rendition rendition = _resolver.Resolve(new PackedCell(0, style));
        var extended = ExtendedRendition.Resolve(style.Attributes, style.Decoration, rendition, _features, _colors);
        _padded.Clear();
        _padding.Send(bytes, 1, _padded);
        extended.WriteModes(_padded);
        if (_isInLink || extended.Link is not null)
        {
            OperatingSystemCommands.WriteLink(_padded, extended.Link);
            _isInLink = extended.Link is not null;
        }

        return _padded.Bytes;
    }
}
