using System.Net;
using System.Net.Sockets;

namespace ManagedCurses.Tests.Support;

internal static class Loopback
{
    /// <summary>The two ends of a new connection within this process.</summary>
    public static (Socket Near, Socket Far) Connect()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var far = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        far.Connect(listener.LocalEndpoint);
        return (listener.AcceptSocket(), far);
    }
}
