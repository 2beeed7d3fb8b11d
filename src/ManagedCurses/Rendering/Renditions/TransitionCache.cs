using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Puts the SGR sequence for a change of style together from remembered parts, without a branch.</summary>
/// <remarks>
/// How a sequence starts, and which colours follow, depends on the attributes and on whether each colour changes or is the
/// default, but not on which colours they are. So a few plans serve any number of colours, and outlive a change of pairs.
/// </remarks>
internal sealed class TransitionCache
{
    /// <summary>How many bytes <see cref="Write"/> may overwrite.</summary>
    public const int Reach = LongestStart + PreparedStyle.ColorBytes.Length;

    private const int LongestStart = 16;
    private const int PlaceBits = 7;

    private Plans _plans;

    /// <summary>Writes a change whose plan is known and returns its length, or else returns 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(in Rendition from, ref PreparedStyle to, ref byte output)
    {
        ulong key = KeyOf(from, to);
        ref Plan plan = ref PlaceOf(key);
        if (plan.Key != key)
        {
            return 0;
        }

        plan.Start.StoreUnsafe(ref output);
        nuint length = plan.StartLength;
        nuint skipped = (uint)(to.ForegroundLength & plan.SkipsForeground);
        Debug.Assert(length + PreparedStyle.ColorBytes.Length <= Reach, "The colours are written within the reach.");
        Debug.Assert(
            (int)skipped + PreparedStyle.ColorBytes.Length <= Unsafe.SizeOf<PreparedStyle>(), "They are read within the style.");
        Unsafe.As<byte, PreparedStyle.ColorBytes>(ref Unsafe.Add(ref output, length)) =
            Unsafe.As<byte, PreparedStyle.ColorBytes>(ref Unsafe.Add(ref to.Colors[0], skipped));
        length += to.ForegroundLength - skipped + (uint)(to.BackgroundLength & plan.TakesBackground);

        // The final byte replaces the last semicolon.
        Debug.Assert(length is > 0 and <= Reach, "The sequence ends within the reach.");
        Unsafe.Add(ref output, length - 1) = Ecma48.SelectGraphicRendition;
        return (int)length;
    }

    /// <summary>Makes the plan for a change, unless it is nothing, too long, or more than an SGR sequence.</summary>
    public void Learn(Rendition from, in PreparedStyle to, SgrRenditions sgr)
    {
        if (to.Kind == PreparedStyle.NotSgr
            || ((from.Attributes | to.Rendition.Attributes) & TextAttributes.AlternateCharacterSet) != 0)
        {
            return;
        }

        ulong key = KeyOf(from, to);
        Span<byte> start = stackalloc byte[SgrRenditions.LongestStart];
        int length = sgr.WriteStart(start, ref from, to.Rendition);
        (bool hasForeground, bool hasBackground) =
            (from.Foreground != to.Rendition.Foreground, from.Background != to.Rendition.Background);
        if (length <= LongestStart && (length > Ecma48.Csi.Length || hasForeground || hasBackground))
        {
            PlaceOf(key) = new Plan
            {
                Key = key,
                Start = Vector128.Create<byte>(start),
                StartLength = (byte)length,
                SkipsForeground = hasForeground ? byte.MinValue : byte.MaxValue,
                TakesBackground = hasBackground ? byte.MaxValue : byte.MinValue,
            };
        }
    }

    // The attributes are inverted, so that no key is that of an empty place.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(in Rendition from, in PreparedStyle to) => ((ulong)~(uint)from.Attributes << 32)
        + (to.Kind + (uint)(Branchless.Bit(from.Foreground != to.Rendition.Foreground)
            + (2 * Branchless.Bit(from.Background != to.Rendition.Background))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Plan PlaceOf(ulong key) => ref _plans[CacheHash.Place(CacheHash.Of(key), PlaceBits)];

    private struct Plan
    {
        public Vector128<byte> Start;
        public ulong Key;
        public byte StartLength;

        // Masks of all ones or none, for the two ends of the part of the colours that is copied.
        public byte SkipsForeground;
        public byte TakesBackground;
    }

    [InlineArray(1 << PlaceBits)]
    private struct Plans
    {
        private Plan _first;
    }
}
