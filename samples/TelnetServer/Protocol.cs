using System.Text;
using System.Text.RegularExpressions;
using static TelnetServer.Codes;

namespace TelnetServer;

/// <summary>Just enough of telnet, with no I/O: keys one by one, no local echo, and the terminal's type and size.</summary>
internal sealed partial class Protocol
{
    private const int LongestSubnegotiation = 1024;

    // The most rows or columns that a StreamTerminal accepts.
    private const int LongestSide = 4096;

    private readonly Options _ours;
    private readonly Options _theirs;
    private readonly List<byte> _subnegotiation = [];
    private State _state;
    private byte _verb;
    private bool _followsReturn;
    private bool _hasNamedType;

    public Protocol()
    {
        _ours = new Options(Will, Wont, [Echo, NoGoAhead, Binary], Commands);
        _theirs = new Options(Do, Dont, [NoGoAhead, Binary, SizeOption, TypeOption], Commands);
        _ours.AskForAll();
        _theirs.AskForAll();
    }

    private enum State
    {
        Data,
        Command,
        Option,
        Subnegotiation,
        SubnegotiationCommand,
    }

    /// <summary>What the user has typed, for the caller to take.</summary>
    public Queue<byte> Keys { get; } = new();

    /// <summary>The server's requests and replies, for the caller to send and clear.</summary>
    public List<byte> Commands { get; } = [];

    /// <summary>The terminal's type in lower case, or null if the client has given none that looks like one.</summary>
    public string? TerminalType { get; private set; }

    public bool AwaitsType => !_hasNamedType && !_theirs.IsOff(TypeOption);

    public int Rows { get; private set; } = 24;

    public int Columns { get; private set; } = 80;

    /// <summary>Is called with the new rows and columns.</summary>
    public Action<int, int>? Resized { get; set; }

    /// <summary>Takes in what the client has sent, which may end anywhere in a command.</summary>
    /// <exception cref="IOException">A subnegotiation does not end.</exception>
    public void Decode(ReadOnlySpan<byte> bytes)
    {
        foreach (byte next in bytes)
        {
            _state = (_state, next) switch
            {
                (State.Data, Iac) => State.Command,
                (State.Data, _) or (State.Command, Iac) => AddKey(next),
                (State.Command, Will or Wont or Do or Dont) => KeepVerb(next),
                (State.Command, Subnegotiation) => State.Subnegotiation,
                (State.Command, _) => State.Data,
                (State.Option, _) => Negotiate(next),
                (State.Subnegotiation, Iac) => State.SubnegotiationCommand,
                (State.Subnegotiation, _) or (State.SubnegotiationCommand, Iac) => Collect(next),
                (State.SubnegotiationCommand, SubnegotiationEnd) => EndSubnegotiation(),

                // The client has forgotten to double a 255, as in a width.
                _ => Collect(Iac, next),
            };
        }
    }

    /// <summary>Gives data as it must be sent. Outside binary mode, a CR needs an LF or a NUL after it.</summary>
    public byte[] Encode(ReadOnlySpan<byte> data)
    {
        var encoded = new List<byte>(data.Length);
        for (int index = 0; index < data.Length; index++)
        {
            encoded.Add(data[index]);
            if (data[index] == Iac)
            {
                encoded.Add(Iac);
            }
            else if (data[index] == '\r' && !_ours.IsOn(Binary) && !data[index..].StartsWith("\r\n"u8))
            {
                encoded.Add(0);
            }
        }

        return [.. encoded];
    }

    // The name goes into a path and onto the screen. RFC 1091 allows it 40 characters.
    [GeneratedRegex(@"^[a-z0-9][a-z0-9+._-]{0,39}\z")]
    private static partial Regex PlainName { get; }

    // Zero means that the client does not know.
    private static int Side(byte high, byte low, int former) =>
        (high << 8) + low is > 0 and int side ? Math.Min(side, LongestSide) : former;

    private State AddKey(byte key)
    {
        // Return comes as CR, CR NUL or CR LF.
        if (!_followsReturn || key is not (0 or (byte)'\n'))
        {
            Keys.Enqueue(key);
        }

        _followsReturn = key == '\r';
        return State.Data;
    }

    private State KeepVerb(byte verb)
    {
        _verb = verb;
        return State.Option;
    }

    private State Negotiate(byte option)
    {
        bool couldNameType = _theirs.IsOn(TypeOption);
        (_verb is Do or Dont ? _ours : _theirs).Receive(option, isYes: _verb is Do or Will);
        if (!couldNameType && _theirs.IsOn(TypeOption))
        {
            Commands.AddRange(Iac, Subnegotiation, TypeOption, Send, Iac, SubnegotiationEnd);
        }

        return State.Data;
    }

    private State Collect(params ReadOnlySpan<byte> bytes)
    {
        _subnegotiation.AddRange(bytes);
        return _subnegotiation.Count <= LongestSubnegotiation
            ? State.Subnegotiation
            : throw new IOException("The client's subnegotiation does not end.");
    }

    private State EndSubnegotiation()
    {
        switch (_subnegotiation.ToArray())
        {
            case [SizeOption, var columnsHigh, var columnsLow, var rowsHigh, var rowsLow]:
                (Rows, Columns) = (Side(rowsHigh, rowsLow, Rows), Side(columnsHigh, columnsLow, Columns));
                Resized?.Invoke(Rows, Columns);
                break;
            case [TypeOption, Is, .. var letters]:
                string name = Encoding.ASCII.GetString(letters).ToLowerInvariant();
                (TerminalType, _hasNamedType) = (PlainName.IsMatch(name) ? name : null, true);
                break;
        }

        _subnegotiation.Clear();
        return State.Data;
    }
}
