using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The colour pairs of a screen, in the colour numbers of curses. -1 stands for a plain colour.</summary>
internal sealed class ColorPairs(ColorSupport support)
{
    private readonly HashSet<int> _changed = [];

    // A bit for each changed pair, modulo 64, which rules out most others without a look-up.
    private ulong _changedBits;
    private (int Foreground, int Background)[] _pairs = [(Rendition.DefaultColor, Rendition.DefaultColor)];
    private bool _allChanged;

    // What plain text shows. Pair 0 reports it, until the program defines that pair: as in ncurses, that changes only the report.
    private (int Foreground, int Background) _plain = (Rendition.DefaultColor, Rendition.DefaultColor);

    /// <summary>Raised when colours have been started.</summary>
    public event Action? Started;

    /// <summary>Raised with a pair's number when it has been defined, even with the colours that it had.</summary>
    public event Action<int>? Defined;

    public ColorSupport Support => support;

    /// <summary>Whether colours have been started on a terminal that has them.</summary>
    public bool AreOn { get; private set; }

    /// <summary>Whether -1 may be used as a colour.</summary>
    public bool AllowsDefaults { get; private set; }

    public int Count => AreOn ? support.PairCount : 0;

    /// <summary>The pairs that can be used. As in ncurses, there is room past the count for those with default colours.</summary>
    public int Limit { get; private set; }

    /// <summary>A number above 0 that grows whenever a pair changes.</summary>
    public long Version { get; private set; } = 1;

    /// <summary>Whether a pair has changed since <see cref="ForgetChanges"/>.</summary>
    public bool HasChanges => _allChanged || _changed.Count > 0;

    /// <summary>A pair's colours. One that was never defined is colour 0 on colour 0, as in ncurses.</summary>
    public (int Foreground, int Background) this[int pair]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)pair < (uint)_pairs.Length ? _pairs[pair] : default;
    }

    /// <summary>Starts colours. Unless default colours were asked for, pair 0 is white on black.</summary>
    public void Start()
    {
        if (!AreOn && support.Count > 0)
        {
            AreOn = _allChanged = true;
            Limit = (int)Math.Min(Count + 1 + (2L * support.Count), PackedColors.MaxPair + 1);
            Version++;
            _pairs[0] = _plain = AllowsDefaults ? _plain : (Math.Min(7, support.Count - 1), 0);
            Started?.Invoke();
        }
    }

    public void AssumeDefaults(int foreground, int background)
    {
        AllowsDefaults = true;
        Define(0, foreground, background);
        if (_plain != _pairs[0])
        {
            (_plain, _allChanged) = (_pairs[0], true);
            Version++;
        }
    }

    public void Define(int pair, int foreground, int background)
    {
        var colors = (Math.Max(foreground, Rendition.DefaultColor), Math.Max(background, Rendition.DefaultColor));
        if (this[pair] != colors)
        {
            if (pair >= _pairs.Length)
            {
                Array.Resize(ref _pairs, Math.Min(Math.Max(2 * pair, 16), PackedColors.MaxPair + 1));
            }

            _pairs[pair] = colors;
            _changed.Add(pair);
            _changedBits |= 1UL << pair;
            Version++;
        }

        Defined?.Invoke(pair);
    }

    /// <summary>Makes every pair but 0 undefined.</summary>
    public void Reset()
    {
        _pairs = [_plain];
        _allChanged = true;
        Version++;
    }

    /// <summary>Whether cells of some colours look different since <see cref="ForgetChanges"/>.</summary>
    public bool HaveChanged(PackedColors colors) => _allChanged || HasChanged(colors.Foreground) || HasChanged(colors.Background);

    public void ForgetChanges()
    {
        _allChanged = false;
        _changed.Clear();
        _changedBits = 0;
    }

    /// <summary>The colour numbers that a pair shows, with -1 left only for the terminal's own defaults.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Foreground, int Background) Shown(int pair)
    {
        if (!AreOn)
        {
            return (Rendition.DefaultColor, Rendition.DefaultColor);
        }

        (int foreground, int background) = pair == 0 ? _plain : this[pair];
        return (foreground < 0 ? _plain.Foreground : foreground, background < 0 ? _plain.Background : background);
    }

    /// <summary>A style with the colours of its pairs in place of the pairs.</summary>
    public Style Resolve(Style style) => style with
    {
        Foreground = style.Foreground.Kind == ColorKind.Pair
            ? support.Describe(Shown(style.Foreground.Value).Foreground)
            : style.Foreground,
        Background = style.Background.Kind == ColorKind.Pair
            ? support.Describe(Shown(style.Background.Value).Background)
            : style.Background,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasChanged(Color color) =>
        ((_changedBits >> color.Value) & 1) != 0 && color.Kind == ColorKind.Pair && _changed.Contains(color.Value);
}
