using System.Text;
using ManagedCurses.Input;

namespace ManagedCurses.Tests.Input;

/// <summary>Drives a decoder as the reader does, with silences that the test chooses.</summary>
internal sealed class Decoding(KeyTable keys, Encoding encoding = null)
{
    private readonly InputDecoder _decoder = new(keys, encoding ?? Encoding.UTF8);
    private readonly EventFactory _events = new();
    private byte[] _waiting = [];

    public Decoding(string terminal = "xterm-256color", Encoding encoding = null)
        : this(new KeyTable(TerminalDescription.BuiltIn(terminal)), encoding)
    {
    }

    public ReportKinds Expected { get; init; }

    public int WaitingLength => _waiting.Length;

    public List<InputEvent> Events(string text, Silence silence = Silence.None) => Events(Encoding.UTF8.GetBytes(text), silence);

    public List<InputEvent> Events(byte[] bytes, Silence silence = Silence.None) =>
    [
        .. Tokens(bytes, input => _decoder.Next(input, silence, Expected))
            .Select(token => _events.Create(token, TimeSpan.Zero))
            .Where(each => each is not null),
    ];

    public List<InputToken> Classic(byte[] bytes, Silence silence = Silence.None, bool keypad = true, bool wide = false) =>
        Tokens(bytes, input => _decoder.NextClassic(input, silence, keypad, wide));

    private List<InputToken> Tokens(byte[] bytes, Func<ReadOnlySpan<byte>, InputToken> next)
    {
        ReadOnlySpan<byte> input = [.. _waiting, .. bytes];
        var tokens = new List<InputToken>();
        for (InputToken token; (token = next(input)).Kind != TokenKind.None; input = input[token.Length..])
        {
            tokens.Add(token);
        }

        _waiting = input.ToArray();
        return tokens;
    }
}
