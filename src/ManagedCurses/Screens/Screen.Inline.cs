using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Screens;
using ManagedCurses.Text;

namespace ManagedCurses;

// The members of a screen that has only a few rows, under the shell's output.
public sealed partial class Screen
{
    /// <summary>The rows that an inline screen asks for, or 0 for a full screen. It gets no more than the terminal has.</summary>
    /// <remarks>Setting it resizes <see cref="Root"/> at once, and gives no event. The next refresh shows the change.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The number is not from 1 to 4,096.</exception>
    /// <exception cref="InvalidOperationException">It is set on a full screen.</exception>
    public int InlineRows
    {
        get => _inlineHeight?.Rows ?? 0;
        set
        {
            InlineHeight height = Live._inlineHeight ?? throw NotInline();
            if (InlineHeight.Checked(value, least: 1, nameof(value)) != height.Rows)
            {
                height.Rows = value;
                Follower.FollowSize();
            }
        }
    }

    /// <summary>Null unless the screen is inline, and has a terminal.</summary>
    internal InlineInput? InlineInput { get; set; }

    /// <summary>Null unless the console's output is captured.</summary>
    internal ConsoleCapture? Capture { get; set; }

    /// <summary>Any thread may ask, which is not so for <see cref="Desktop"/>.</summary>
    internal MultibyteCharacters? Multibyte => _desktop.Clusters.Multibyte;

    /// <summary>Prints a line above an inline screen, where it stays in the scrollback. Any thread may call it.</summary>
    /// <remarks>
    /// The line goes out with the next frame, or by itself within a few milliseconds. The terminal wraps it. Line ends in the
    /// text make more lines, and other controls are shown, as in <c>^[</c>. The call blocks only while the terminal is far
    /// behind. With no terminal, or after disposal, a screen of the process's own writes plain text to <c>Console.Out</c>.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The screen is not inline.</exception>
    public void WriteAbove(ReadOnlySpan<char> text, Style style = default) =>
        WriteAbove(new StyledSpan(text, [new StyleRun(text.Length, style)]));

    /// <inheritdoc cref="WriteAbove(ReadOnlySpan{char}, Style)"/>
    public void WriteAbove(StyledText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        WriteAbove(text.Span);
    }

    private static InvalidOperationException NotInline() =>
        new("The screen is not inline. Open it with ScreenOptions.InlineRows.");

    private void WriteAbove(scoped StyledSpan text)
    {
        _ = _inlineHeight ?? throw NotInline();
        if (Display.Inline?.WriteAbove(text) != true && (Display.Inline is null || Terminal.Traits.IsSharedWithShell))
        {
            Console.Out.Write(FlowingText.Plain(text.Text.IsEmpty ? "\n" : text.Text));
        }
    }
}
