using ManagedCurses.Rendering;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>What a screen has turned on in its terminal. It sends each change, now or with the next frame.</summary>
/// <remarks>
/// The lease always has the bytes that enter and leave with these switches, so that a signal handler can restore the terminal
/// without touching the screen. The thread that reads input turns switches too.
/// </remarks>
internal sealed class TerminalSwitches
{
    private readonly Lock _lock = new();
    private readonly TerminalLease _lease;
    private readonly CommandOutput _output;
    private readonly WaitingChanges _waiting = new();

    // In the order in which they were turned on. They are turned off in the reverse.
    private readonly List<Switch> _switches = [];

    // The switches that were changed by frames which may not have arrived whole, each as it was before.
    private readonly List<(string Name, Switch? Former)> _unconfirmed = [];

    // Set from when a frame is cut short until one arrives whole: the bytes that end what it may have left open.
    private byte[]? _closing;

    /// <param name="lease">Where the bytes go.</param>
    /// <param name="output">For this object and its sequences alone.</param>
    /// <param name="sequences">The rest of what enters and leaves.</param>
    public TerminalSwitches(TerminalLease lease, CommandOutput output, SwitchSequences sequences)
    {
        (_lease, _output, Sequences) = (lease, output, sequences);
        Publish();
    }

    public SwitchSequences Sequences { get; }

    /// <summary>Whether the last frame was cut short, so that the next has to paint everything.</summary>
    public bool NeedsRepair => _closing is not null;

    /// <summary>How a change goes out when its caller does not say.</summary>
    public Delivery UsualDelivery { get; set; }

    /// <summary>
    /// Turns a switch on or off, unless it is so already. Its off bytes are remembered from when it was turned on.
    /// </summary>
    public void Turn(string name, bool on, ReadOnlySpan<byte> onBytes, ReadOnlySpan<byte> offBytes, Delivery? delivery = null)
    {
        using Lock.Scope scope = _lock.EnterScope();
        Delivery how = delivery ?? UsualDelivery;
        int index = IndexOf(name);
        if (how == Delivery.NextFrame && on)
        {
            _waiting.TurnOn(Sequences.SwitchFor(name, onBytes, offBytes));
        }
        else if (how == Delivery.NextFrame)
        {
            _waiting.TurnOff(name);
        }
        else if (on && index < 0)
        {
            _switches.Add(Sequences.SwitchFor(name, onBytes, offBytes));
            Publish();
            Send(onBytes, how);
        }
        else if (!on && index >= 0)
        {
            Send(_switches[index].Off, how);
            _switches.RemoveAt(index);
            Publish();
        }
    }

    /// <summary>Gives a switch another value, without putting it back first.</summary>
    public void Change(string name, ReadOnlySpan<byte> onBytes, ReadOnlySpan<byte> offBytes, Delivery? delivery = null)
    {
        using Lock.Scope scope = _lock.EnterScope();
        if ((delivery ?? UsualDelivery) == Delivery.NextFrame)
        {
            _waiting.Replace(Sequences.SwitchFor(name, onBytes, offBytes));
            return;
        }

        Remove(name);
        Turn(name, on: true, onBytes, offBytes, delivery);
    }

    /// <summary>Has bytes that leave nothing to undo go with the next frame, in place of earlier ones of that name.</summary>
    public void AddMessage(string name, byte[] bytes)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _waiting.AddMessage(name, bytes);
    }

    /// <summary>Changes the rest of what enters and leaves, and sends now what the change writes to its output.</summary>
    public void Reconfigure(Action<SwitchSequences, CommandOutput> change)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _output.Buffer.Clear();
        change(Sequences, _output);
        byte[] written = _output.Buffer.Bytes.ToArray();
        Sequences.Forget();
        Publish();
        if (written.Length > 0)
        {
            _lease.Write(written);
        }
    }

    /// <summary>Starts a frame with what has waited for it.</summary>
    public void StartFrame(CommandOutput frame)
    {
        // Only the thread that draws adds to these, so it can look without the lock.
        if (_closing is null && _waiting.IsEmpty)
        {
            return;
        }

        using Lock.Scope scope = _lock.EnterScope();
        WriteRepair(frame);
        while (_waiting.TakeChange() is { } change)
        {
            Apply(change, frame);
        }

        // A frame that is dropped loses no switch, since entering sends them all. It would lose a message.
        while (_lease.IsActive && _waiting.TakeMessage() is { } message)
        {
            SwitchSequences.Write(frame, message);
        }

        Publish();
    }

    /// <summary>Takes note that the frame has arrived whole.</summary>
    public void ConfirmFrame()
    {
        if (_closing is not null || _unconfirmed.Count > 0)
        {
            using Lock.Scope scope = _lock.EnterScope();
            _closing = null;
            _unconfirmed.Clear();
            Publish();
        }
    }

    /// <summary>Takes note that a frame was cut short. Whichever comes first, the next frame or leaving, repairs that.</summary>
    /// <param name="closing">The bytes that end whatever a frame can leave open.</param>
    public void DistrustFrame(byte[] closing)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _closing = closing;
        Publish();
    }

    /// <summary>Has the messages that no frame will take any more go out with the leave bytes.</summary>
    public void PrepareToClose()
    {
        if (!_waiting.IsEmpty)
        {
            using Lock.Scope scope = _lock.EnterScope();
            Publish(withMessages: true);
        }
    }

    private void Apply(WaitingChanges.Change change, CommandOutput frame)
    {
        Switch? former = Find(change.Name);
        bool turnsOff = change.TurnsOff && former is not null;
        Switch? added = former is null || turnsOff || change.Replaces ? change.On : null;
        if (!turnsOff && added is null)
        {
            return;
        }

        Remove(change.Name);
        SwitchSequences.Write(frame, turnsOff ? former!.Off : []);
        if (added is not null)
        {
            _switches.Add(added);
            SwitchSequences.Write(frame, added.On);
        }

        // The repair keeps the order of the latest changes: a title must be set after the former one is saved.
        for (int index = 0; index < _unconfirmed.Count; index++)
        {
            if (_unconfirmed[index].Name == change.Name)
            {
                former = _unconfirmed[index].Former ?? former;
                _unconfirmed.RemoveAt(index);
                break;
            }
        }

        _unconfirmed.Add((change.Name, former));
    }

    private void WriteRepair(CommandOutput target)
    {
        if (_closing is null)
        {
            return;
        }

        target.Buffer.Write(_closing);
        Sequences.WriteBasicModes(target);

        // Some switches push on a stack of the terminal's, so each is turned off before it is turned on again.
        foreach ((string name, Switch? former) in _unconfirmed)
        {
            Switch? current = Find(name);
            SwitchSequences.Write(target, (current ?? former)?.Off);
            SwitchSequences.Write(target, current?.On);
        }
    }

    private void Send(ReadOnlySpan<byte> bytes, Delivery delivery)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        _output.Buffer.Clear();
        _output.Buffer.Write(_closing);
        SwitchSequences.Write(_output, bytes);
        if (delivery == Delivery.Background)
        {
            _lease.WriteInBackground(_output.Buffer.Bytes.ToArray());
        }
        else
        {
            _lease.Write(_output.Buffer.Bytes);
        }
    }

    private void Publish(bool withMessages = false)
    {
        (byte[] enter, byte[] leave) = Sequences.For(_switches);
        _output.Buffer.Clear();
        WriteRepair(_output);
        while (withMessages && _waiting.TakeMessage() is { } message)
        {
            SwitchSequences.Write(_output, message);
        }

        _lease.SetSequences(enter, _output.Buffer.Length == 0 ? leave : [.. _output.Buffer.Bytes, .. leave]);
    }

    private Switch? Find(string name) => IndexOf(name) is >= 0 and int index ? _switches[index] : null;

    private void Remove(string name)
    {
        if (IndexOf(name) is >= 0 and int index)
        {
            _switches.RemoveAt(index);
        }
    }

    private int IndexOf(string name)
    {
        int index = _switches.Count - 1;
        while (index >= 0 && _switches[index].Name != name)
        {
            index--;
        }

        return index;
    }
}
