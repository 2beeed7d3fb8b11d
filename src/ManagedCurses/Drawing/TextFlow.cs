using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The object API's way of adding text. It departs from curses where curses would write over what was added.</summary>
/// <remarks>
/// Text ends in the last cell that it can reach, and CR LF is one line end. Both hold however the text is cut into calls.
/// Each method tells whether all of the text fitted.
/// </remarks>
internal static class TextFlow
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Add(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        // Most text that comes here is an ordinary run, which ends short of the last column and so meets none of the rules.
        text = text[TextRuns.Add(canvas, text)..];
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = text.IndexOfAny('\r', '\b') is >= 0 and int move ? move : text.Length;
            if (length == 0)
            {
                MoveBack(canvas, text[length++]);
            }
            else if (!AddRun(canvas, text[..length], tabSize))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Add(Canvas canvas, PackedCell character, Desktop desktop) =>
        Typesetter.TryPlace(canvas, character) || AddUnusual(canvas, character, desktop);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AddUnusual(Canvas canvas, PackedCell character, Desktop desktop)
    {
        ReadOnlySpan<char> text = canvas.Clusters.TextOf(character.Code, stackalloc char[2]);
        if (text is ['\r' or '\n' or '\b'] && !character.IsAlternate)
        {
            return Add(canvas, text, desktop.TabSize);
        }

        if (IsStuck(canvas))
        {
            return Typesetter.FinishLastCell(canvas, text) != Fit.Cut;
        }

        using var flow = new Flow(canvas);
        return flow.End(Typesetter.Add(canvas, character, desktop));
    }

    /// <summary>Moves a cursor that rests on the last character past it, in a window that has just grown wider.</summary>
    public static void FollowWidening(Canvas canvas)
    {
        if (canvas.Stop == TextStop.AtLastCell)
        {
            canvas.Move(canvas.Row, canvas.Column + 1);
        }
    }

    private static bool AddRun(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        if (canvas.Stop == TextStop.AfterReturn && canvas.Column == 0 && text[0] == '\n')
        {
            UndoReturn(canvas);
        }

        if (IsStuck(canvas))
        {
            return Typesetter.FinishLastCell(canvas, text) != Fit.Cut;
        }

        using var flow = new Flow(canvas);
        return flow.End(Typesetter.AddSlowly(canvas, text, tabSize));
    }

    private static void MoveBack(Canvas canvas, char control)
    {
        bool repeatsReturn = canvas.Stop == TextStop.AfterReturn && canvas.Column == 0;
        int end = canvas.Column + (canvas.Stop == TextStop.AtLastCell ? 1 : 0);
        canvas.Move(canvas.Row, control == '\r' ? 0 : Math.Max(end - 1, 0));
        if (control == '\r')
        {
            (canvas.Stop, canvas.ColumnBeforeReturn) = (TextStop.AfterReturn, repeatsReturn ? canvas.ColumnBeforeReturn : end);
        }
    }

    private static void UndoReturn(Canvas canvas)
    {
        canvas.Column = Math.Min(canvas.ColumnBeforeReturn, canvas.Columns - 1);
        canvas.Stop = canvas.ColumnBeforeReturn < canvas.Columns ? TextStop.None : TextStop.AtLastCell;
    }

    // Since the text stopped, the window may have gained rows or been allowed to scroll.
    private static bool IsStuck(Canvas canvas)
    {
        if (canvas.Stop != TextStop.AtLastCell || canvas.Column != canvas.Columns - 1)
        {
            return false;
        }

        using var flow = new Flow(canvas);
        flow.End(Typesetter.Wrap(canvas));
        return canvas.Stop == TextStop.AtLastCell;
    }

    /// <summary>One stretch of adding. Below the scrolling region it ends at the last row, which curses would reuse.</summary>
    private readonly ref struct Flow
    {
        private readonly Canvas _canvas;
        private readonly int _scrollEnd;
        private readonly bool _scrolls;

        public Flow(Canvas canvas)
        {
            (_canvas, _scrollEnd, _scrolls) = (canvas, canvas.ScrollEnd, canvas.Scrolls);
            if (canvas.Row >= _scrollEnd)
            {
                (canvas.ScrollEnd, canvas.Scrolls) = (canvas.Rows, false);
            }
        }

        public bool End(Fit fit)
        {
            bool isAtLastCell = fit != Fit.Whole && !_canvas.Scrolls
                && (_canvas.Row, _canvas.Column) == (_canvas.ScrollEnd - 1, _canvas.Columns - 1);
            _canvas.Stop = isAtLastCell ? TextStop.AtLastCell : TextStop.None;
            return fit != Fit.Cut;
        }

        public void Dispose() => (_canvas.ScrollEnd, _canvas.Scrolls) = (_scrollEnd, _scrolls);
    }
}
