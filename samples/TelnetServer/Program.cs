// Serves a screen to each telnet client. Usage: TelnetServer [[ADDRESS:]PORT], by default 127.0.0.1:2323.
// Telnet has no encryption and this server asks for no password, so think twice before giving another address.
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using TelnetServer;

string address = args is [var given] ? given : "2323";
if (args.Length > 1 || !IPEndPoint.TryParse(address.Contains(':') ? address : $"127.0.0.1:{address}", out var endPoint))
{
    Console.Error.WriteLine("Usage: TelnetServer [[ADDRESS:]PORT]");
    return 2;
}

using var stopping = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var listener = new TcpListener(endPoint);
try
{
    listener.Start();
}
catch (SocketException error)
{
    Console.Error.WriteLine($"Cannot listen on {endPoint}: {error.Message}");
    return 1;
}

Console.WriteLine($"Listening on {listener.LocalEndpoint}");
await new Server(new Limits()).RunAsync(listener, stopping.Token);
return 0;

// The process ends only once each client has its terminal back.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    stopping.Cancel();
}
