using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.XOpen.Labels;

/// <summary>The texts of a screen's soft labels, and which of them have yet to be shown. Labels count from 0.</summary>
internal sealed class SoftLabels(ILabelSurface surface)
{
    private readonly Label[] _labels = [.. Enumerable.Repeat(new Label("", new string(' ', surface.Width)), surface.Count)];
    private readonly bool[] _areDrawn = new bool[surface.Count];

    private bool _areHidden;

    public int Count => _labels.Length;

    /// <summary>The rendition of the labels that are drawn from now on.</summary>
    public chtype Attributes { get; set; } = surface.Highlight;

    public string this[int label] => _labels[label].Text;

    /// <summary>Takes a text from its first visible character, up to the label's width or a control character.</summary>
    /// <param name="label">Which one.</param>
    /// <param name="text">The text.</param>
    /// <param name="halvesBefore">How many halves of the spare columns come before it: 0 is left, 1 centred, 2 right.</param>
    public void Set(int label, ReadOnlySpan<char> text, int halvesBefore)
    {
        text = text.TrimStart(" \t\n\v\f\r");
        (int length, int spare) = (0, surface.Width);
        foreach (Rune rune in text.EnumerateRunes())
        {
            int width = surface.WidthOf(rune.Value);
            if (width == CharacterWidth.Control || width > spare)
            {
                break;
            }

            (length, spare) = (length + rune.Utf16SequenceLength, spare - width);
        }

        // Programs set all their labels again for each frame.
        int before = spare * halvesBefore / 2;
        if (before != _labels[label].Before || !text[..length].SequenceEqual(_labels[label].Text))
        {
            string kept = string.Concat(text[..length].ToString().EnumerateRunes());
            _labels[label] = new Label(kept, $"{new string(' ', before)}{kept}{new string(' ', spare - before)}", before);
        }

        _areDrawn[label] = false;
    }

    public void Touch() => Array.Clear(_areDrawn);

    public void Stage()
    {
        if (_areHidden)
        {
            return;
        }

        for (int label = 0; label < _labels.Length; label++)
        {
            if (!_areDrawn[label])
            {
                surface.Draw(label, _labels[label].Padded, Attributes);
                _areDrawn[label] = true;
            }
        }

        surface.Stage();
    }

    public void Hide()
    {
        _areHidden = true;
        surface.Erase();
        surface.Stage();
    }

    public void Show()
    {
        _areHidden = false;
        Touch();
        Stage();
    }

    /// <summary>Lays the labels out anew, for another width of the screen.</summary>
    public void Repaint()
    {
        surface.Erase();
        surface.Stage();
        Touch();
        Stage();
    }

    private readonly record struct Label(string Text, string Padded, int Before = 0);
}
