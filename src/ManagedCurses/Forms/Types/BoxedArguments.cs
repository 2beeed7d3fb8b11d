namespace ManagedCurses.Forms;

/// <summary>The arguments as a C# program passes them. A number may be of any type that holds it.</summary>
internal sealed class BoxedArguments(IEnumerable<object?> values) : FieldArguments
{
    public Queue<object?> Values { get; } = new(values);

    public override int? NextInt() => NextLong() is >= int.MinValue and <= int.MaxValue and long value ? (int)value : null;

    public override long? NextLong() => WholeNumber(Next());

    public override double? NextDouble() => Next() switch
    {
        double value => value,
        float value => value,
        decimal value => (double)value,
        var other => WholeNumber(other),
    };

    public override string? NextString() => Next() as string;

    // As in C, the list may end with a null.
    public override string[]? NextStrings() =>
        Next() is IEnumerable<string?> list ? [.. list.TakeWhile(each => each is not null).Cast<string>()] : null;

    private static long? WholeNumber(object? value) => value switch
    {
        bool flag => flag ? 1 : 0,
        sbyte or byte or short or ushort or int or uint or long => ((IConvertible)value).ToInt64(null),
        _ => null,
    };

    private object? Next() => Values.TryDequeue(out object? value) ? value : null;
}
