namespace ManagedCurses.Screens;

/// <summary>What waits to go out with the next frame. It keeps one entry for each name, so it cannot grow without end.</summary>
internal sealed class WaitingChanges
{
    private readonly List<Change> _changes = [];
    private readonly List<(string Name, byte[] Bytes)> _messages = [];

    public bool IsEmpty => _changes.Count == 0 && _messages.Count == 0;

    public void TurnOn(Switch wanted)
    {
        Change former = Take(wanted.Name);
        _changes.Add(former.On is null ? former with { On = wanted } : former);
    }

    public void TurnOff(string name) => _changes.Add(Take(name) with { TurnsOff = true, On = null, Replaces = false });

    public void Replace(Switch wanted) => _changes.Add(Take(wanted.Name) with { On = wanted, Replaces = true });

    /// <summary>Adds bytes that leave nothing to undo, such as a bell, in place of earlier ones of that name.</summary>
    public void AddMessage(string name, byte[] bytes)
    {
        _messages.RemoveAll(message => message.Name == name);
        _messages.Add((name, bytes));
    }

    /// <summary>Takes the oldest change.</summary>
    public Change? TakeChange() => _changes.Count == 0 ? null : Take(_changes[0].Name);

    public byte[]? TakeMessage()
    {
        if (_messages is not [var oldest, ..])
        {
            return null;
        }

        _messages.RemoveAt(0);
        return oldest.Bytes;
    }

    private Change Take(string name)
    {
        for (int index = 0; index < _changes.Count; index++)
        {
            if (_changes[index] is var change && change.Name == name)
            {
                _changes.RemoveAt(index);
                return change;
            }
        }

        return new Change(name, TurnsOff: false, On: null, Replaces: false);
    }

    /// <summary>All that was asked of one switch since the last frame.</summary>
    /// <param name="Name">The switch.</param>
    /// <param name="TurnsOff">Whether it is first turned off.</param>
    /// <param name="On">What it is then turned to, if anything.</param>
    /// <param name="Replaces">Whether that is sent even if the switch is on already.</param>
    internal readonly record struct Change(string Name, bool TurnsOff, Switch? On, bool Replaces);
}
