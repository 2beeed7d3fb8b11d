using System.Text;

namespace ManagedCurses.Terminfo;

/// <summary>The name of a type of terminal. It comes from the environment and becomes part of a path, so it is checked.</summary>
internal static class TerminalName
{
    public const int MaxLength = 512;

    public static void Validate(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name.Length == 0)
        {
            throw new TerminalException("The terminal type is empty.");
        }

        if (name.Length > MaxLength)
        {
            throw new TerminalException($"The terminal type is too long: the limit is {MaxLength} characters.");
        }

        foreach (char character in name)
        {
            if (character is '/' or '\\' or '\0')
            {
                string fault = character == '\0' ? "a NUL" : "a slash";
                throw new TerminalException($"The terminal type {Quote(name)} is not valid: it contains {fault}.");
            }
        }
    }

    /// <summary>Quotes a name or path for a message, which a terminal will show: no control character stays in it.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (char character in text)
        {
            quoted.Append(char.IsControl(character) ? $"\\x{(int)character:x2}" : character);
        }

        return quoted.Append('\'').ToString();
    }
}
