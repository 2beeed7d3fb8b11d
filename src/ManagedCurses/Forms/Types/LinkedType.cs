using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Accepts what either of two types accepts. It takes the arguments of the first, then the second.</summary>
internal sealed class LinkedType : FieldType
{
    /// <summary>How many types one may be made of. It bounds the depth and the time of a check.</summary>
    public const int MaxParts = 1000;

    public LinkedType(FieldType first, FieldType second)
    {
        (First, Second, Parts) = (first, second, PartsOf(first) + PartsOf(second));
        first.Uses++;
        second.Uses++;
    }

    public FieldType First { get; }

    public FieldType Second { get; }

    private int Parts { get; }

    public static int PartsOf(FieldType type) => (type as LinkedType)?.Parts ?? 1;

    internal override bool TryMakeArgument(FieldArguments arguments, out object? argument) => TryJoin(
        First.TryMakeArgument(arguments, out object? first), first,
        Second.TryMakeArgument(arguments, out object? second), second,
        out argument);

    internal override bool TryCopyArgument(object? argument, out object? copy) => TryJoin(
        First.TryCopyArgument(Split(argument).First, out object? first), first,
        Second.TryCopyArgument(Split(argument).Second, out object? second), second,
        out copy);

    internal override void FreeArgument(object? argument)
    {
        First.FreeArgument(Split(argument).First);
        Second.FreeArgument(Split(argument).Second);
    }

    internal override bool Accepts(Field field, object? argument) =>
        First.Accepts(field, Split(argument).First) || Second.Accepts(field, Split(argument).Second);

    internal override bool Accepts(Rune character, object? argument) =>
        First.Accepts(character, Split(argument).First) || Second.Accepts(character, Split(argument).Second);

    internal override bool Choose(Field field, object? argument, bool next) =>
        First.Choose(field, Split(argument).First, next) || Second.Choose(field, Split(argument).Second, next);

    internal override int Free()
    {
        if (Uses > 0)
        {
            return E_CONNECTED;
        }

        IsFreed = true;
        First.Uses--;
        Second.Uses--;
        return E_OK;
    }

    private static Pair Split(object? argument) => argument as Pair ?? new Pair(null, null);

    private bool TryJoin(bool hasFirst, object? first, bool hasSecond, object? second, out object? argument)
    {
        argument = new Pair(first, second);
        if (!hasFirst || !hasSecond)
        {
            FreeArgument(argument);
            argument = null;
        }

        return argument is not null;
    }

    private sealed record Pair(object? First, object? Second);
}
