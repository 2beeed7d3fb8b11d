using System.Globalization;
using System.Text;

namespace ManagedCurses.Menus;

/// <summary>What the user has typed of a name, and the search for it.</summary>
internal sealed class MenuPattern
{
    private char[] _buffer = [];
    private int _length;

    public ReadOnlySpan<char> Text => _buffer.AsSpan(0, _length);

    public bool IsEmpty => _length == 0;

    /// <summary>The text before its last grapheme cluster, on which the cursor stands.</summary>
    public ReadOnlySpan<char> BeforeLast
    {
        get
        {
            int start = 0;
            for (int end = 0; end < _length; end += StringInfo.GetNextTextElementLength(Text[end..]))
            {
                start = end;
            }

            return Text[..start];
        }
    }

    /// <summary>Empties the pattern, and makes room for the longest that can match.</summary>
    public void Prepare(MenuItem[] items) =>
        (_buffer, _length) = (new char[items.Length == 0 ? 0 : items.Max(item => item.Name.Length)], 0);

    public void Clear() => _length = 0;

    /// <summary>Takes back the last code point, if there is one.</summary>
    public bool RemoveLast()
    {
        Rune.DecodeLastFromUtf16(Text, out _, out int length);
        _length -= length;
        return length > 0;
    }

    /// <summary>Adds text, and finds the first match from the current item on. With no match, nothing is added.</summary>
    public int? Extend(Menu menu, ReadOnlySpan<char> text)
    {
        if (!text.TryCopyTo(_buffer.AsSpan(_length)))
        {
            return null;
        }

        _length += text.Length;
        int? found = Matches(menu, menu.Place.Item) ? menu.Place.Item : FindOther(menu, step: 1);
        _length -= found is null ? text.Length : 0;
        return found;
    }

    /// <summary>The nearest match after or before the current item. The search goes around the ends of any menu.</summary>
    public int? FindOther(Menu menu, int step)
    {
        int count = menu.Layout.Count;
        for (int distance = 1; distance < count; distance++)
        {
            int item = (menu.Place.Item + (distance * step) + count) % count;
            if (Matches(menu, item))
            {
                return item;
            }
        }

        return null;
    }

    private bool Matches(Menu menu, int item) => menu.Members[item].Name.AsSpan().StartsWith(
        Text, menu.Layout.Has(CursesMenus.O_IGNORECASE) ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
}
