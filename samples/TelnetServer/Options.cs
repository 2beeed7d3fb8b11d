using static TelnetServer.Codes;

namespace TelnetServer;

/// <summary>The options of one side of a connection. Only a request for a change is answered, so no loop can start.</summary>
/// <param name="yes">The command with which the server asks for an option or agrees to it.</param>
/// <param name="no">The command with which it refuses one.</param>
/// <param name="wanted">The options that it asks for. It refuses all others.</param>
/// <param name="output">Where the commands go.</param>
internal sealed class Options(byte yes, byte no, byte[] wanted, List<byte> output)
{
    private readonly State[] _states = new State[256];

    private enum State : byte
    {
        Off,
        Asked,
        On,
    }

    public bool IsOn(byte option) => _states[option] == State.On;

    public bool IsOff(byte option) => _states[option] == State.Off;

    public void AskForAll()
    {
        foreach (byte option in wanted)
        {
            _states[option] = State.Asked;
            output.AddRange(Iac, yes, option);
        }
    }

    /// <summary>Takes in the client's request or answer.</summary>
    public void Receive(byte option, bool isYes)
    {
        bool isRequest = _states[option] == (isYes ? State.Off : State.On);
        _states[option] = isYes && wanted.Contains(option) ? State.On : State.Off;
        if (isRequest)
        {
            output.AddRange(Iac, IsOn(option) ? yes : no, option);
        }
    }
}
