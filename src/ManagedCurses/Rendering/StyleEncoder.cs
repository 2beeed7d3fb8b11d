using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses;

/// <summary>Turns styles into a terminal's bytes, for a program that writes to the terminal itself (<c>vidattr</c>).</summary>
/// <remarks>An encoder keeps a cache, so it is used by one thread at a time.</remarks>
public sealed class StyleEncoder
{
    private readonly RenditionResolver _resolver;
    private readonly DescribedRenditions _renditions;
    private readonly OutputBuffer _padded = new(64);
    private readonly Padding _padding;

    /// <summary>Creates an encoder that goes by the description alone, and by no environment variable.</summary>
    public StyleEncoder(TerminalDescription description)
        : this(description ?? throw new ArgumentNullException(nameof(description)), new ColorPairs(new ColorSupport(description, followsEnvironment: false)))
    {
    }

    internal StyleEncoder(TerminalDescription description, ColorPairs pairs)
    {
        Description = description;
        _resolver = new RenditionResolver(description, pairs, keepsLayout: false);
        _renditions = new DescribedRenditions(description, pairs.Support);
        _padding = new Padding(description, baudRate: 0);
    }

    /// <summary>The terminal that the bytes are for.</summary>
    public TerminalDescription Description { get; }

    /// <summary>The bytes that put the terminal into a style, whatever its style was before.</summary>
    /// <remarks>
    /// Unset colours are the terminal's defaults. A colour that it lacks becomes the nearest that it has, and an attribute that it
    /// lacks is left out. There is no line speed, so there is no padding.
    /// </remarks>
    /// <returns>Bytes that are good until the next call.</returns>
    public ReadOnlySpan<byte> Encode(Style style)
    {
        ReadOnlySpan<byte> bytes = Encode(new PackedCell(0, style), out bool hasDelay);
        if (!hasDelay)
        {
            return bytes;
        }

        _padded.Clear();
        _padding.Send(bytes, 1, _padded);
        return _padded.Bytes;
    }

    /// <summary>The bytes for a rendition, with their delays still in.</summary>
    internal ReadOnlySpan<byte> Encode(PackedCell rendition, out bool hasDelay) => _renditions.Get(_resolver.Resolve(rendition), out hasDelay);
}
