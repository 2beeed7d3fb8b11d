using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Knows the terminal's rendition, or that it does not know it, and sends what it takes to change it.</summary>
internal sealed class RenditionWriter
{
    /// <summary>From <see cref="TryUseQuickly"/>: the rendition stays as it is, in which only a space looks right.</summary>
    public const int SpaceNeedsNoChange = -1;

    private readonly CommandOutput _output;
    private readonly OutputBuffer _buffer;
    private readonly StyleCache _styles;
    private readonly bool _colorExcludesAttributes;
    private readonly DescribedRenditions _described;
    private readonly SequenceCache _sequences;
    private readonly SgrRenditions? _sgr;
    private readonly Command _enterAlternate;
    private readonly Command _exitAlternate;
    private readonly bool _erasesInColor;
    private readonly bool _movesWithAttributes;
    private readonly DecorationTable _decorations;
    private readonly TerminalFeatures _features;
    private readonly ColorPairs _pairs;
    private readonly TransitionCache _transitions = new();
    private long _versionOfPairs;
    private ExtendedRendition _extended;
    private bool _isExtended;
    private Rendition _current;
    private bool _isKnown;

    public RenditionWriter(
        CommandOutput output, ColorPairs pairs, DecorationTable decorations, TerminalFeatures features, bool usesAlternateSet)
    {
        TerminalDescription description = output.Description;
        (_output, _buffer) = (output, output.Buffer);
        (_decorations, _features, _pairs) = (decorations, features, pairs);
        _described = new DescribedRenditions(description, pairs.Support);
        _enterAlternate = output.Get(StringCapability.EnterAltCharsetMode);
        _exitAlternate = output.Get(StringCapability.ExitAltCharsetMode);
        _erasesInColor = description.Has(BooleanCapability.BackColorErase);
        _movesWithAttributes = description.Has(BooleanCapability.MoveStandoutMode);

        // Where the alternate set is itself an SGR mode, a reset would end it unseen.
        bool alternateIsApart = description.Text(StringCapability.EnterAltCharsetMode) is not { } enter
            || Ecma48.LengthOfSgr(enter.Bytes) == 0;
        _sgr = alternateIsApart || !usesAlternateSet ? SgrRenditions.TryCreate(output, _described, pairs.Support) : null;
        var resolver = new RenditionResolver(description, pairs, keepsLayout: true);
        (_styles, _colorExcludesAttributes) = (new StyleCache(resolver, _sgr), resolver.ColorExcludesAttributes);
        _sequences = new SequenceCache(_described, resolver, pairs);
    }

    /// <summary>A cell rendition that needs no change of the terminal's, or one that matches no cell.</summary>
    public PackedCell Style { get; private set; } = NoStyle;

    private static PackedCell NoStyle => new(ulong.MaxValue, default);

    /// <summary>Stops trusting the terminal's rendition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget() => (_isKnown, Style) = (false, NoStyle);

    /// <summary>Starts a frame. If a pair has changed since the last one, cell styles may look different.</summary>
    public void Start()
    {
        if (_versionOfPairs != _pairs.Version)
        {
            (_versionOfPairs, Style) = (_pairs.Version, NoStyle);
            _styles.Clear();
        }
    }

    /// <summary>Gets ready to write a cell. For a space, what it does not show is left as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(PackedCell cell)
    {
        if (!cell.Rendition.Equals(Style))
        {
            Change(cell);
        }
    }

    /// <summary>
    /// As <see cref="Use"/>, if all the parts of the change are at hand. Returns the length of what it wrote, or
    /// <see cref="SpaceNeedsNoChange"/>, or else 0. The output must have room for <see cref="TransitionCache.Reach"/> bytes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TryUseQuickly(PackedCell cell, ref byte output)
    {
        PackedCell key = StyleCache.KeyOf(cell);
        ref PreparedStyle wanted = ref _styles.PlaceOf(key);
        if (!wanted.Key.Equals(key) || !_isKnown || _isExtended)
        {
            return 0;
        }

        if (cell.Code == ' ')
        {
            return ShowsBlankAs(wanted.Rendition) && !_colorExcludesAttributes ? SpaceNeedsNoChange : 0;
        }

        int length = _transitions.Write(_current, ref wanted, ref output);
        if (length != 0)
        {
            (_current, Style) = (wanted.Rendition, key.Rendition);
        }

        return length;
    }

    /// <summary>Whether a cell is a space that would look right in the terminal's present rendition.</summary>
    public bool ShowsAsItIs(PackedCell cell) => cell.Code == ' ' && _isKnown && !_isExtended && !cell.HasExtendedRendition
        && ShowsBlankAs(_styles.Get(cell).Rendition);

    /// <summary>Whether erasing can leave a cell as it should be.</summary>
    public bool CanErase(PackedCell cell) => cell.Code == ' ' && !cell.HasExtendedRendition
        && _styles.Get(cell).Rendition is { IsBareOnBlank: true } rendition
        && (_erasesInColor || rendition.Background == Rendition.DefaultColor);

    /// <summary>What erasing leaves: the given cell if it can, or else a plain blank, or else one that is stale.</summary>
    public PackedCell Erased(PackedCell wanted) =>
        CanErase(wanted) ? wanted : CanErase(PackedCell.Blank) ? PackedCell.Blank : PackedCell.Blank.AsStale();

    /// <summary>Gets ready to erase, and returns what the cells will be: see <see cref="Erased"/>.</summary>
    public PackedCell UseForErasing(PackedCell wanted)
    {
        PackedCell erased = Erased(wanted);
        if (erased == erased.Fresh())
        {
            Use(erased);
        }
        else
        {
            SetPlain();
        }

        return erased;
    }

    /// <summary>Turns the attributes off on a terminal that must not move its cursor with them on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrepareToMove()
    {
        if (!_movesWithAttributes && (!_isKnown || _isExtended || _current.Attributes != TextAttributes.None))
        {
            SetPlain();
        }
    }

    /// <summary>Ends a frame in the rendition of plain text, for whatever else writes to the terminal before the next.</summary>
    public void Finish() => Use(default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ShowsBlankAs(in Rendition wanted) =>
        wanted.IsBareOnBlank && _current.IsBareOnBlank && wanted.Background == _current.Background;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Change(PackedCell cell)
    {
        if (cell.HasExtendedRendition | _isExtended)
        {
            ChangeExtended(cell);
            return;
        }

        ref readonly PreparedStyle prepared = ref _styles.Get(cell);
        Rendition wanted = prepared.Rendition;
        if (cell.Code == ' ' && wanted.IsBareOnBlank && _isKnown && !_colorExcludesAttributes)
        {
            if (ShowsBlankAs(wanted) && _current != wanted)
            {
                return;
            }

            Rendition enough = _current.ForBlankOn(wanted.Background);
            if (enough != wanted && wanted.Background != Rendition.DefaultColor)
            {
                Set(enough);
                return;
            }
        }

        if (wanted != _current || !_isKnown)
        {
            int length = TryUseQuickly(cell.Rendition, ref MemoryMarshal.GetReference(_buffer.GetSpan(TransitionCache.Reach)));
            _buffer.Advance(length);
            if (length == 0)
            {
                if (_sgr is not null && _isKnown)
                {
                    _transitions.Learn(_current, prepared, _sgr);
                }

                Set(wanted);
            }
        }

        // A key of the alternate set must be translated, so it never counts as ready to write.
        Style = cell.IsAlternate ? NoStyle : cell.Rendition;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ChangeExtended(PackedCell cell)
    {
        Rendition wanted = _styles.Get(cell).Rendition;
        SetExtended(wanted, ExtendedRendition.Resolve(cell.Attributes, _decorations[cell], wanted, _features, _pairs.Support));
        Style = cell.IsAlternate ? NoStyle : cell.Rendition;
    }

    private void SetPlain() => SetExtended(Rendition.Plain, default);

    private void SetExtended(Rendition wanted, ExtendedRendition extended)
    {
        if (!_isKnown || wanted != _current || extended with { Link = _extended.Link } != _extended)
        {
            // Only the reset that starts a whole rendition ends the extended modes on every terminal.
            _isKnown &= !_extended.HasModes;
            Set(wanted);
            extended.WriteModes(_buffer);
        }

        if (extended.Link != _extended.Link)
        {
            OperatingSystemCommands.WriteLink(_buffer, extended.Link);
        }

        (_extended, _isExtended, Style) = (extended, extended != default, NoStyle);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(Rendition wanted)
    {
        if (_isKnown && _sgr is not null && _sgr.TryChange(_buffer, _current, wanted))
        {
            if (((_current.Attributes ^ wanted.Attributes) & TextAttributes.AlternateCharacterSet) != 0)
            {
                ((wanted.Attributes & TextAttributes.AlternateCharacterSet) != 0 ? _enterAlternate : _exitAlternate).Send();
            }
        }
        else if (!_isKnown || wanted != _current)
        {
            SetWhole(wanted);
        }

        (_current, _isKnown, Style) = (wanted, true, NoStyle);
    }

    private void SetWhole(Rendition wanted)
    {
        // An ECMA-48 terminal comes here too seldom to be worth the cache's memory.
        bool hasDelay = true;
        ReadOnlySpan<byte> bytes = _sgr is null ? _sequences.Get(wanted, out hasDelay) : _described.Build(wanted);
        _output.Send(bytes, hasDelay);
    }
}
