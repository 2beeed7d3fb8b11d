using ManagedCurses.Forms;

namespace ManagedCurses.Native.Host;

/// <summary>What follows the type in a call of set_field_type. Only C can read a va_list, so C/field-types.h does that.</summary>
internal sealed unsafe class VariadicArguments(void* list) : FieldArguments
{
    /// <summary>The <c>va_list *</c>.</summary>
    public void* List => list;

    public override string DecimalPoint => Locale.Read(C.nl_langinfo(C.DecimalPoint))!;

    public override int? NextInt() => C.host_next_int(list);

    public override long? NextLong() => C.host_next_word(list);

    public override double? NextDouble() => C.host_next_double(list);

    public override string? NextString() => Locale.Read((byte*)C.host_next_word(list));

    public override string[]? NextStrings()
    {
        var texts = (byte**)C.host_next_word(list);
        string[] strings = new string[texts is null ? 0 : CStrings.CountPointers(texts)];
        for (int index = 0; index < strings.Length; index++)
        {
            strings[index] = Locale.Read(texts[index])!;
        }

        return strings;
    }
}
