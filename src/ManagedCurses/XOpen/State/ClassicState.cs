using ManagedCurses.XOpen.Labels;

namespace ManagedCurses.XOpen;

/// <summary>What only the X/Open API keeps for a screen.</summary>
internal sealed class ClassicState(Screen screen)
{
    public PairAllocator Pairs => field ??= new PairAllocator(screen.Pairs);

    public ClassicInput Input => field ??= new ClassicInput(screen);

    public SoftLabels? Labels { get; set; }

    public int LegacyCoding { get; set; }

    public static ClassicState Of(Screen screen) => (ClassicState)(screen.ClassicState ??= new ClassicState(screen));
}
