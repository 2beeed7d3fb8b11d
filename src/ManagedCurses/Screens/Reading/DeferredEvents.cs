using System.Diagnostics.CodeAnalysis;

namespace ManagedCurses.Screens;

/// <summary>The events that came while a line was read and were not for it. Safe on any thread.</summary>
/// <remarks>A peer can send resizes and focus changes without end, so each takes the place of the one before.</remarks>
internal sealed class DeferredEvents
{
    private readonly Lock _lock = new();
    private readonly LinkedList<InputEvent> _events = [];
    private LinkedListNode<InputEvent>? _resize;
    private LinkedListNode<InputEvent>? _focus;

    public void Add(InputEvent input)
    {
        using Lock.Scope scope = _lock.EnterScope();
        LinkedListNode<InputEvent> added = _events.AddLast(input);
        if (input is ResizeEvent or FocusEvent)
        {
            ref LinkedListNode<InputEvent>? former = ref input is ResizeEvent ? ref _resize : ref _focus;
            former?.List?.Remove(former);
            former = added;
        }
    }

    public bool TryTake([NotNullWhen(true)] out InputEvent? input)
    {
        using Lock.Scope scope = _lock.EnterScope();
        input = _events.First?.Value;
        if (input is not null)
        {
            _events.RemoveFirst();
        }

        return input is not null;
    }
}
