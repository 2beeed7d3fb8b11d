using System.Globalization;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>A line of a dump, or a part of one, with the line's number for messages.</summary>
internal readonly record struct DumpLine(int Number, string Text)
{
    private const int MostQuoted = 40;

    /// <summary>The start of the text, for a message.</summary>
    public string Quoted => Text.Length <= MostQuoted ? $"'{Text}'" : $"'{Text[..MostQuoted]}...'";

    public InvalidDataException Error(string cause) => new($"Line {Number} of the window dump: {cause}.");

    public DumpLine Part(string text) => this with { Text = text };

    /// <summary>Splits at the first separator, which must be there.</summary>
    public (string Name, DumpLine Value) Split(char separator) =>
        Text.IndexOf(separator, StringComparison.Ordinal) is > 0 and int at
            ? (Text[..at], Part(Text[(at + 1)..]))
            : throw Error($"{Quoted} lacks its '{separator}'");

    public int ToInteger(string what, int least, int most) =>
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            && value >= least && value <= most
            ? value
            : throw Error(string.Create(CultureInfo.InvariantCulture, $"{what} is {Quoted}, and must be from {least} to {most}"));
}
