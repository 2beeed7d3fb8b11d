using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;
using ManagedCurses.Editing;
using ManagedCurses.Screens;

namespace ManagedCurses;

// The members that read input.
public sealed partial class Screen
{
    private readonly DeferredEvents _deferred = new();

    /// <summary>Waits for the next event.</summary>
    /// <exception cref="TerminalException">An earlier read gave an <see cref="InputEndedEvent"/>.</exception>
    public InputEvent ReadEvent() => ReadEvent(Timeout.InfiniteTimeSpan)!;

    /// <summary>Waits for the next event, and gives null if none comes in time.</summary>
    /// <exception cref="TerminalException">An earlier read gave an <see cref="InputEndedEvent"/>.</exception>
    public InputEvent? ReadEvent(TimeSpan timeout)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        return _deferred.TryTake(out InputEvent? deferred) ? NoteRead(deferred) : HandOut(Input.ReadEvent(timeout));
    }

    /// <summary>Waits for the next event. Cancelling ends the wait at once, and loses no input.</summary>
    /// <exception cref="TerminalException">An earlier read gave an <see cref="InputEndedEvent"/>.</exception>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<InputEvent> ReadEventAsync(CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        cancellationToken.ThrowIfCancellationRequested();
        return _deferred.TryTake(out InputEvent? deferred)
            ? NoteRead(deferred)
            : HandOut(await Input.ReadEventAsync(Timeout.InfiniteTimeSpan, cancellationToken).ConfigureAwait(false))!;
    }

    /// <summary>Gives the events as they come. The last is an <see cref="InputEndedEvent"/>.</summary>
    public async IAsyncEnumerable<InputEvent> ReadEventsAsync(
        [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        InputEvent next;
        do
        {
            yield return next = await ReadEventAsync(cancellationToken).ConfigureAwait(false);
        }
        while (next is not InputEndedEvent && !IsDisposed);
    }

    /// <summary>
    /// Queues an event for the next read, and wakes a pending one. Any thread may call it, even after disposal.
    /// </summary>
    public void Post(InputEvent input)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (!IsDisposed)
        {
            Input.Post(input);
        }
    }

    /// <summary>Lets the user type and edit a line at a window's cursor, until Enter.</summary>
    /// <remarks>
    /// Resizes, focus changes and posted events that come meanwhile are kept for the reads that follow. Of several
    /// resizes, or several focus changes, only the last is kept.
    /// </remarks>
    /// <param name="window">Where the line shows. It takes no more text than fits, unless it scrolls.</param>
    /// <param name="maxLength">The most code points that the line may have.</param>
    /// <returns>The line, or null after Esc or at the end of input.</returns>
    /// <exception cref="ArgumentException">The window belongs to another screen, or the length is negative.</exception>
    /// <exception cref="TerminalException">An earlier read has met the end of input.</exception>
    public string? ReadLine(Window window, int maxLength = LineEditor.DefaultLength)
    {
        LinePrompt prompt = StartLine(window, maxLength);
        do
        {
            Draw(prompt);
            window.Refresh();
        }
        while (Continues(prompt, Input.ReadEvent(Timeout.InfiniteTimeSpan)!));

        return prompt.Finish();
    }

    /// <summary>As <see cref="ReadLine"/>, without blocking. Cancelling gives up the line.</summary>
    public Task<string?> ReadLineAsync(
        Window window, int maxLength = LineEditor.DefaultLength, CancellationToken cancellationToken = default) =>
        ReadLineAsync(StartLine(window, maxLength), window, cancellationToken);

    private async Task<string?> ReadLineAsync(LinePrompt prompt, Window window, CancellationToken cancellation)
    {
        do
        {
            Draw(prompt);
            await window.RefreshAsync(cancellation).ConfigureAwait(false);
        }
        while (Continues(prompt, (await Input.ReadEventAsync(Timeout.InfiniteTimeSpan, cancellation).ConfigureAwait(false))!));

        return prompt.Finish();
    }

    private LinePrompt StartLine(Window window, int maxLength)
    {
        ArgumentNullException.ThrowIfNull(window);
        ArgumentOutOfRangeException.ThrowIfNegative(maxLength);
        ObjectDisposedException.ThrowIf(window.IsDisposed, window);
        return window.Desktop == Desktop
            ? new LinePrompt(window, maxLength)
            : throw new ArgumentException("The window belongs to another screen.", nameof(window));
    }

    private void Draw(LinePrompt prompt)
    {
        _desktop.FollowTerminal();
        prompt.Draw();
    }

    private bool Continues(LinePrompt prompt, InputEvent input)
    {
        if (!prompt.Handle(input))
        {
            _deferred.Add(input);
        }

        return !prompt.IsFinished && input is not InputEndedEvent;
    }

    private InputEvent? HandOut(InputEvent? input)
    {
        if (input is ResizeEvent)
        {
            _desktop.Note(TerminalChanges.Size);
        }

        return NoteRead(input);
    }

    [return: NotNullIfNotNull(nameof(input))]
    private InputEvent? NoteRead(InputEvent? input)
    {
        if (input is ConsoleLineEvent line)
        {
            Capture?.Transcript?.NoteRead(line);
        }

        return input;
    }
}
