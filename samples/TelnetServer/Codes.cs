namespace TelnetServer;

/// <summary>The bytes of the protocol that this server knows.</summary>
internal static class Codes
{
    /// <summary>"Interpret as command". As data, this byte is sent twice.</summary>
    public const byte Iac = 255;

    // The commands of RFC 854.
    public const byte SubnegotiationEnd = 240, Subnegotiation = 250, Will = 251, Wont = 252, Do = 253, Dont = 254;

    // The options of RFCs 856, 857, 858, 1091 and 1073.
    public const byte Binary = 0, Echo = 1, NoGoAhead = 3, TypeOption = 24, SizeOption = 31;

    // The answer and the question about the terminal's type.
    public const byte Is = 0, Send = 1;
}
