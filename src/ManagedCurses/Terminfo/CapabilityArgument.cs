using System.Text;

namespace ManagedCurses.Terminfo;

/// <summary>A parameter of a string capability: a number, or bytes for %s and %l.</summary>
internal readonly record struct CapabilityArgument(int Number, byte[]? Text)
{
    public static implicit operator CapabilityArgument(int number) => new(number, null);

    public static implicit operator CapabilityArgument(string text) => new(0, Encoding.UTF8.GetBytes(text));
}
