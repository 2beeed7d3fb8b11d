using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>The pairs that a terminal has been told, where it keeps the pairs itself and selects colours only by pair.</summary>
internal sealed class PairDefinitions(ColorDefinitions palette)
{
    private readonly SortedDictionary<int, (int Foreground, int Background)> _defined = [];

    public bool AreChanged => _defined.Count > 0;

    public void Define(int pair, int foreground, int background) => _defined[pair] = (foreground, background);

    public void Send(CommandOutput output, int pair)
    {
        var (text, behind) = (palette[_defined[pair].Foreground], palette[_defined[pair].Background]);
        output.Send(
            StringCapability.InitializePair, pair, text.Red, text.Green, text.Blue, behind.Red, behind.Green, behind.Blue);
    }

    public void SendAll(CommandOutput output)
    {
        foreach (int pair in _defined.Keys)
        {
            Send(output, pair);
        }
    }
}
