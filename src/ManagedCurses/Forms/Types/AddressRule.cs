using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>TYPE_IPV4: four numbers up to 255, with points between them.</summary>
internal sealed class AddressRule : FieldRule
{
    public override string? Accept(string text) =>
        text.TrimEnd(' ').Split('.') is { Length: 4 } parts && char.IsAsciiDigit(text[0])
        && parts.All(part => byte.TryParse(part, NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out _))
            ? text
            : null;

    public override bool Allows(Rune character) => character.Value is '.' or (>= '0' and <= '9');
}
