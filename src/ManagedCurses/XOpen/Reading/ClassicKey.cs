using ManagedCurses.Input;

namespace ManagedCurses.XOpen;

/// <summary>What a read of the X/Open API gives. Unlike a token, it fits in registers.</summary>
/// <param name="Kind">A character or a key code; any other kind stands for ERR.</param>
/// <param name="Code">The byte, code point or key code.</param>
/// <param name="WasTyped">Whether it came as bytes from the terminal, and so is echoed and translated.</param>
internal readonly record struct ClassicKey(TokenKind Kind, int Code, bool WasTyped = false)
{
    public static ClassicKey Of(in InputToken token) => new(token.Kind, token.Code, token.Length > 0);
}
