using System.Text;

namespace Pager;

/// <summary>Decodes a byte that is no text as its number, as in &lt;E9&gt;, so that nothing is hidden or guessed.</summary>
internal sealed class HexFallback : DecoderFallback
{
    public override int MaxCharCount => 16;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _taken;

        public override int Remaining => _text.Length - _taken;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _taken) = (string.Concat(bytesUnknown.Select(value => $"<{value:X2}>")), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_taken++] : '\0';

        public override bool MovePrevious()
        {
            bool canMove = _taken > 0;
            _taken -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
