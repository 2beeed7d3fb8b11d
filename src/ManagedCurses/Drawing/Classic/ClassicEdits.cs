using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The changes that curses makes from a window's cursor on. The cursor stays.</summary>
internal static class ClassicEdits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Insert(Window window, PackedCell character)
    {
        Inserter.Insert(window.Canvas, character, window.Desktop.TabSize);
        window.Finish();
    }

    /// <summary>Inserts a character as the wide calls do: a control loses its rendition, and so is carried out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void InsertWide(Window window, PackedCell character) => Insert(
        window, !character.IsCluster && CharacterWidth.Of(character.Code) < 0 ? new PackedCell(character.Code) : character);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Insert(Window window, ReadOnlySpan<char> text)
    {
        Inserter.Insert(window.Canvas, text, window.Desktop.TabSize, joinsLineEnds: false);
        window.Finish();
    }

    /// <inheritdoc cref="Scroller.InsertRows"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void InsertRows(Window window, int count)
    {
        Scroller.InsertRows(window.Canvas, count);
        window.Finish();
    }

    /// <inheritdoc cref="CellArrays.Store{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Window window, ReadOnlySpan<T> characters, bool combines)
        where T : struct, ICharacter
    {
        CellArrays.Store(window.Canvas, characters, combines);
        window.Finish();
    }

    /// <summary>Gives at most a number of cells exactly one rendition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Restyle(Window window, int count, PackedCell rendition)
    {
        CellArrays.Restyle(window.Canvas, window.CursorRow, window.CursorColumn, count, rendition, kept: 0);
        window.Finish();
    }

    /// <inheritdoc cref="Eraser.ToEndOfLine"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EraseToEndOfLine(Window window) => window.Finish(Eraser.ToEndOfLine(window.Canvas));
}
