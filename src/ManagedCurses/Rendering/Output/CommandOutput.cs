using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Sends a terminal's capabilities into a buffer, with their delays turned into padding.</summary>
internal sealed class CommandOutput(TerminalDescription description, Padding padding, OutputBuffer buffer)
{
    // A pause is slow at any speed. This makes a route with one lose to most without.
    private const int CostOfPause = 16;

    private readonly OutputBuffer _expanded = new(64);
    private readonly OutputBuffer _measured = new(64);

    public TerminalDescription Description => description;

    public OutputBuffer Buffer => buffer;

    /// <summary>Whether text stops at the right edge, so that the cursor's row is known whatever has been written.</summary>
    public bool NeverWraps { get; init; }

    public Command Get(StringCapability capability, int parameterCount = 0) =>
        new(description.Text(capability), parameterCount, this);

    /// <summary>A command that erases, unless it changes the rendition too, as SCO's do. Spaces then do its work.</summary>
    public Command GetEraser(StringCapability capability, int parameterCount = 0) =>
        new(ChangesRendition(capability) ? null : description.Text(capability), parameterCount, this);

    public bool ChangesRendition(StringCapability capability) =>
        description.Text(capability) is { } text && Ecma48.ChangesRendition(text.Bytes);

    public CountedCommand Get(StringCapability once, StringCapability many) => new(Get(once), Get(many, 1));

    /// <summary>Sends a capability, if the terminal has it, and tells whether it has.</summary>
    public bool Send(StringCapability capability, params ReadOnlySpan<int> parameters)
    {
        CapabilityString? text = description.Text(capability);
        if (text is not null)
        {
            Send(parameters.IsEmpty ? text.Bytes : Expand(text, parameters));
        }

        return text is not null;
    }

    public void Send(ReadOnlySpan<byte> text, bool mayHaveDelay = true, int affectedLines = 1)
    {
        if (mayHaveDelay)
        {
            padding.Send(text, affectedLines, buffer);
        }
        else
        {
            buffer.Write(text);
        }
    }

    /// <summary>The expansion of a capability, which is good until the next one.</summary>
    public ReadOnlySpan<byte> Expand(CapabilityString text, params ReadOnlySpan<int> parameters)
    {
        _expanded.Clear();
        text.Expand(_expanded, parameters);
        return _expanded.Bytes;
    }

    public int Measure(ReadOnlySpan<byte> text)
    {
        _measured.Clear();
        padding.Send(text, 1, _measured);
        return _measured.Length + (CostOfPause * _measured.PauseCount);
    }

    /// <summary>Whether a capability has no delay that this line must honour.</summary>
    public bool IsFreeOfPadding(CapabilityString text) => !text.HasDelay || IsFreeOfPadding(text.Bytes);

    public bool IsFreeOfPadding(ReadOnlySpan<byte> text) => Measure(text) == Padding.Strip(text).Length;
}
