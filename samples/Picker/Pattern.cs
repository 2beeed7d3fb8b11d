using ManagedCurses;

namespace Picker;

/// <summary>Matches a line that has the query's characters in order. Case counts only if the query has a capital.</summary>
internal sealed class Pattern(string query)
{
    private readonly string _capitals = query.Any(char.IsUpper) ? query : query.ToUpperInvariant();

    public string Query => query;

    /// <summary>The tightest stretch of a line that ends where its first match does, or null.</summary>
    public Range? Find(ReadOnlySpan<char> line)
    {
        int end = 0;
        for (int index = 0; index < query.Length; index++)
        {
            int found = line[end..].IndexOfAny(query[index], _capitals[index]);
            if (found < 0)
            {
                return null;
            }

            end += found + 1;
        }

        int start = end;
        for (int index = query.Length - 1; index >= 0; index--)
        {
            start = line[..start].LastIndexOfAny(query[index], _capitals[index]);
        }

        return start..end;
    }

    /// <summary>A line that matches, with the query's characters in a style.</summary>
    public StyledText Highlight(ReadOnlySpan<char> line, Style style)
    {
        int start = Find(line)?.Start.Value ?? 0;
        var text = new StyledText(line[..start]);
        line = line[start..];
        for (int index = 0; index < query.Length; index++)
        {
            int found = line.IndexOfAny(query[index], _capitals[index]);
            text.Append(line[..found]).Append(line.Slice(found, 1), style);
            line = line[(found + 1)..];
        }

        return text.Append(line);
    }
}
