using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>Notices when two threads stage or send the frames of one screen at once.</summary>
/// <remarks>Its flag is not atomic, so it costs next to nothing, and misses a collision now and then.</remarks>
internal sealed class DrawingGuard
{
    private volatile bool _isBusy;

    // It stays set, since what a collision has damaged can fail any time later.
    private volatile bool _hasCollided;

    /// <summary>
    /// Whether a collision throws at once. Curses programs call getch, which refreshes, beside a thread that draws, and mostly
    /// get away with it. So for them the rule is named only when a call fails.
    /// </summary>
    public bool IsStrict { get; set; }

    public TResult Run<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        Enter();
        try
        {
            return work(state);
        }
        catch (Exception error) when (Explains(error))
        {
            throw Violation(error);
        }
        finally
        {
            _isBusy = false;
        }
    }

    public void Run<TState>(TState state, Action<TState> work)
    {
        Enter();
        try
        {
            work(state);
        }
        catch (Exception error) when (Explains(error))
        {
            throw Violation(error);
        }
        finally
        {
            _isBusy = false;
        }
    }

    private static InvalidOperationException Violation(Exception? cause) => new(
        "Two threads are drawing on one screen. A screen and its windows are used by one thread at a time; "
        + "only reading input and Post are free of that rule.",
        cause);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter()
    {
        if (_isBusy)
        {
            Collide();
        }

        _isBusy = true;
    }

    private void Collide()
    {
        _hasCollided = true;
        if (IsStrict)
        {
            throw Violation(cause: null);
        }
    }

    private bool Explains(Exception error) =>
        _hasCollided && error is IndexOutOfRangeException or ArgumentException or NullReferenceException;
}
