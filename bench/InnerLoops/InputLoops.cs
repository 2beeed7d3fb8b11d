using System.Text;
using ManagedCurses.Input;

namespace InnerLoops;

/// <summary>Decoding one token of input from xterm-256color.</summary>
public class InputLoops
{
    private readonly InputDecoder _decoder = new(new KeyTable(TerminalDescription.Load("xterm-256color")), Encoding.UTF8);
    private readonly byte[] _letter = [.. "a"u8];
    private readonly byte[] _controlRight = [.. "\e[1;5C"u8];
    private readonly byte[] _click = [.. "\e[<0;120;40M"u8];

    [Benchmark]
    public int DecodeLetter() => _decoder.Next(_letter, Silence.None).Length;

    [Benchmark]
    public int DecodeFunctionKey() => _decoder.Next(_controlRight, Silence.None).Length;

    [Benchmark]
    public int DecodeMouseReport() => _decoder.Next(_click, Silence.None).Length;
}
