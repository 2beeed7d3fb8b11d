using System.Buffers;
using System.IO.Pipelines;
using ManagedCurses;

namespace TelnetServer;

/// <summary>Just enough of the protocol: keys one by one, no local echo, and the window's size.</summary>
internal sealed class Telnet
{
    private const byte EndOfOption = 240, StartOfOption = 250, Will = 251, Do = 253, Command = 255;
    private const byte Binary = 0, Echo = 1, NoGoAhead = 3, WindowSize = 31;

    // A client chooses its size, and with it the memory that its screen takes.
    private const int LargestSide = 500;
    private const int LongestCommand = 64;

    private readonly Pipe _keys = new();
    private readonly List<byte> _command = [];
    private readonly StreamTerminal _terminal;
    private byte _previous;

    private Telnet(Stream connection) => _terminal = new(_keys.Reader.AsStream(), connection, 24, 80, "xterm-256color");

    public static Terminal Start(Stream connection)
    {
        var telnet = new Telnet(connection);
        _ = telnet.ReceiveAsync(connection);
        return telnet._terminal;
    }

    private async Task ReceiveAsync(Stream connection)
    {
        byte[] requests =
        [
            Command, Will, Echo, Command, Will, NoGoAhead, Command, Will, Binary, Command, Do, Binary, Command, Do, WindowSize,
        ];
        try
        {
            await connection.WriteAsync(requests);
            byte[] buffer = new byte[1024];
            for (int count; (count = await connection.ReadAsync(buffer)) > 0;)
            {
                Array.ForEach(buffer[..count], Receive);
                await _keys.Writer.FlushAsync();
            }
        }
        finally
        {
            await _keys.Writer.CompleteAsync();
        }
    }

    private void Receive(byte next)
    {
        if (_command.Count > 0 || next == Command)
        {
            Collect(next);
        }
        else if (_previous != '\r' || next is not (0 or (byte)'\n'))
        {
            _keys.Writer.Write([next]);
        }

        // Return comes as CR NUL or CR LF, and a byte of 255 inside an option comes twice.
        _previous = _previous == Command && next == Command ? default : next;
    }

    private void Collect(byte next)
    {
        if (_command.Count < 3 || next != Command || _previous != Command)
        {
            _command.Add(next);
        }

        if (_command is [_, StartOfOption, WindowSize, var wide, var columns, var high, var rows, Command, EndOfOption]
            && wide + columns > 0 && high + rows > 0)
        {
            _terminal.Resize(Math.Min((high << 8) + rows, LargestSide), Math.Min((wide << 8) + columns, LargestSide));
        }

        if (_command is [_, < StartOfOption or Command] or [_, >= Will, _] or { Count: LongestCommand }
            || (_previous == Command && next == EndOfOption))
        {
            _command.Clear();
        }
    }
}
