using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Native;

// Reading a window back. As in ncurses, a count does not include the terminator that follows.
internal static unsafe partial class Calls
{
    // As in ncurses, a character past one byte spills into the pair, and programs take it from there.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint winch(Window? win) =>
        win is null ? uint.MaxValue
        : Curses.winch(win) is var cell && (Locale.IsUtf8 || Locale.IsLegacyMultibyte)
            ? Characters.Rendition(cell) | (uint)cell.Code
            : Characters.ToC(cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int win_wch(Window? win, cchar_t* wcval) =>
        win is null || wcval is null ? ERR : Store(CellReader.AtCursor(win), win, wcval);

    public static int wgetbkgrnd(Window? win, cchar_t* wch) =>
        win is null || wch is null ? ERR : Store(ClassicBackground.Of(win), win, wch);

    public static int winstr(Window? win, byte* str) => winnstr(win, str, -1);

    public static int winnstr(Window? win, byte* str, int n)
    {
        if (win is null || str is null)
        {
            return ERR;
        }

        (int length, int limit) = (0, LimitOf(n));
        Span<char> units = ['\0', '\0'];
        foreach (PackedCell cell in CellReader.Columns(win, int.MaxValue))
        {
            if (cell.Code < 0x80 && length < limit)
            {
                str[length++] = (byte)cell.Code;
            }
            else if (!cell.IsRightHalf)
            {
                int count = Locale.Encode(win.Canvas.Clusters.TextOf(cell.Code, units), str + length, limit - length);
                if (count == 0)
                {
                    break;
                }

                length += count;
            }
        }

        str[length] = 0;
        return length;
    }

    public static int winwstr(Window? win, int* wstr) => Status(winnwstr(win, wstr, int.MaxValue) != ERR);

    // A character and its marks stay together.
    public static int winnwstr(Window? win, int* wstr, int n)
    {
        if (win is null || wstr is null)
        {
            return ERR;
        }

        int length = 0;
        foreach (PackedCell cell in CellReader.Columns(win, int.MaxValue))
        {
            if (!cell.IsCluster && !cell.IsRightHalf && length < n)
            {
                wstr[length++] = cell.Code;
            }
            else if (!cell.IsRightHalf)
            {
                Cluster? cluster = cell.IsCluster ? win.Canvas.Clusters.ClusterOf(cell.Code) : null;
                if (cluster is null || cluster.CodePointCount > n - length)
                {
                    break;
                }

                length += WideStrings.Store(cluster.Text, wstr + length, cluster.CodePointCount);
            }
        }

        wstr[length] = 0;
        return length;
    }

    public static int winchstr(Window? win, uint* chstr) => winchnstr(win, chstr, -1);

    public static int winchnstr(Window? win, uint* chstr, int n)
    {
        if (win is null || chstr is null)
        {
            return ERR;
        }

        ReadOnlySpan<PackedCell> cells = CellReader.Columns(win, LimitOf(n));
        for (int index = ReadBytes(cells, chstr, 0); index < cells.Length; index = ReadBytes(cells, chstr, index + 1))
        {
            chstr[index] = Characters.ToC(chtype.From(cells[index], win.Canvas.Clusters));
        }

        chstr[cells.Length] = 0;
        return cells.Length;
    }

    public static int win_wchstr(Window? win, cchar_t* wchstr) => win_wchnstr(win, wchstr, -1);

    public static int win_wchnstr(Window? win, cchar_t* wchstr, int n)
    {
        if (win is null || wchstr is null)
        {
            return ERR;
        }

        ReadOnlySpan<PackedCell> cells = CellReader.Columns(win, LimitOf(n));
        for (int index = 0; index < cells.Length; index++)
        {
            int count = ReadSingles(cells[index..], wchstr);
            wchstr += count;
            if ((index += count) < cells.Length && CellReader.StartsCharacter(cells, index))
            {
                Store(cells[index], win, wchstr++);
            }
        }

        *wchstr = default;
        return OK;
    }

    // These two make no calls, and work out a pair only where the colours change.
    /// <summary>Reads from an index up to a character that needs the locale or the clusters, and gives its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadBytes(ReadOnlySpan<PackedCell> cells, uint* chstr, int index)
    {
        (PackedColors colors, int pair, int end) = (default, 0, Locale.IsUtf8 ? PackedCell.FirstCluster : byte.MaxValue + 1);
        for (; (uint)index < (uint)cells.Length && cells[index] is var cell && cell.Code < end; index++)
        {
            if (cell.Colors != colors)
            {
                (colors, pair) = (cell.Colors, cell.Fresh().Colors.Pair);
            }

            chstr[index] = Characters.Rendition(cell, pair) | (byte)cell.Face;
        }

        return index;
    }

    /// <summary>Reads up to a cluster or the right half of a wide character, and gives the number of cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadSingles(ReadOnlySpan<PackedCell> cells, cchar_t* wchstr)
    {
        (PackedColors colors, int pair, int count) = (default, 0, 0);
        for (; count < cells.Length && cells[count] is { IsCluster: false, IsRightHalf: false } cell; count++)
        {
            if (cell.Colors != colors)
            {
                (colors, pair) = (cell.Colors, cell.Fresh().Colors.Pair);
            }

            cchar_t.StoreFirst(cell, pair, wchstr++);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Store(PackedCell cell, Window win, cchar_t* target)
    {
        cchar_t.Store(cell, win.Canvas.Clusters, target);
        return OK;
    }
}
