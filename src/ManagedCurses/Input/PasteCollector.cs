using System.Text;

namespace ManagedCurses.Input;

/// <summary>Gathers the text of one bracketed paste.</summary>
/// <remarks>Only its end marker or the end of input ends a paste: after a time-out, the rest would act as keys.</remarks>
internal sealed class PasteCollector(Encoding encoding)
{
    public const int PieceLimit = 1024 * 1024;

    private const int MostKept = 4096;

    private readonly CharacterDecoder _characters = new(encoding);
    private byte[] _piece = [];
    private int _length;
    private bool _hasStalled;

    public static ReadOnlySpan<byte> StartMarker => "\e[200~"u8;

    private static ReadOnlySpan<byte> EndMarker => "\e[201~"u8;

    public InputToken Next(ReadOnlySpan<byte> input, Silence silence)
    {
        if (input.StartsWith(EndMarker) || (input.IsEmpty && silence == Silence.End))
        {
            return TakePiece(isFinal: true, used: input.IsEmpty ? 0 : EndMarker.Length);
        }

        int text = TextLength(input, silence);
        if (text > 0)
        {
            // A full piece is cut only once more text is certain, so the pieces do not depend on how the bytes arrive.
            return _length == PieceLimit ? TakePiece(isFinal: false) : Append(input[..Math.Min(text, PieceLimit - _length)]);
        }

        if (_length == 0 || _hasStalled)
        {
            return InputToken.Incomplete(Silence.End);
        }

        _hasStalled = silence >= Silence.Stall;
        return _hasStalled ? TakePiece(isFinal: false) : InputToken.Incomplete(Silence.Stall);
    }

    // The bytes before the end marker, or before what may be its start.
    private static int TextLength(ReadOnlySpan<byte> input, Silence silence)
    {
        int marker = input.IndexOf(EndMarker);
        if (marker >= 0)
        {
            return marker;
        }

        int escape = input.LastIndexOf(ControlSequence.Escape);
        return escape >= 0 && silence != Silence.End && EndMarker.StartsWith(input[escape..]) ? escape : input.Length;
    }

    private InputToken Append(ReadOnlySpan<byte> text)
    {
        if (_length + text.Length > _piece.Length)
        {
            Array.Resize(ref _piece, Math.Min(Math.Max(_length + text.Length, _piece.Length * 4), PieceLimit));
        }

        text.CopyTo(_piece.AsSpan(_length));
        _length += text.Length;
        _hasStalled = false;
        return InputToken.Skipped(text.Length);
    }

    private InputToken TakePiece(bool isFinal, int used = 0)
    {
        var bytes = _piece.AsSpan(0, _length);
        var paste = new PasteEvent(_characters.DecodeText(bytes, isFinal, out _length), isFinal);
        bytes[^_length..].CopyTo(_piece);

        // A server's screens must not each keep the room that their largest paste took.
        _piece = _length == 0 && isFinal && _piece.Length > MostKept ? [] : _piece;
        return new InputToken(TokenKind.Paste, used) { Paste = paste };
    }
}
