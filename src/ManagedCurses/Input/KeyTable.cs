using ManagedCurses.Terminfo;

namespace ManagedCurses.Input;

/// <summary>The key strings of one screen: its terminal's, and those that the program defines.</summary>
internal sealed class KeyTable(TerminalDescription description)
{
    private List<KeyBinding>? _bindings;

    // Most input is text, and this spares it the search. A byte stays in the set after its last binding has gone.
    private bool[] _firstBytes = [];

    // Filled at the first key, which keeps the work out of the time to the first frame.
    private List<KeyBinding> Bindings => _bindings ?? Load();

    /// <summary>The shortest enabled binding that the input starts with.</summary>
    /// <param name="input">At least one byte.</param>
    /// <param name="isPartial">Whether there is none, and more input could complete one.</param>
    public KeyBinding? Match(ReadOnlySpan<byte> input, out bool isPartial)
    {
        var bindings = Bindings;
        KeyBinding? shortest = null;
        isPartial = false;
        if (!_firstBytes[input[0]])
        {
            return null;
        }

        foreach (var binding in bindings)
        {
            if (binding.IsEnabled && input.StartsWith(binding.Pattern))
            {
                shortest = shortest?.Pattern.Length < binding.Pattern.Length ? shortest : binding;
            }

            isPartial |= binding.IsEnabled && binding.Pattern.StartsWith(input);
        }

        isPartial &= shortest is null;
        return shortest;
    }

    /// <summary><c>define_key</c> with a string: binds it, or with a code below 1 unbinds it. False on a conflict.</summary>
    public bool Define(ReadOnlySpan<byte> text, int code)
    {
        bool removed = Unbind(text);
        if (code <= 0 || text.IsEmpty || CodeOf(text) != 0)
        {
            return code <= 0 && removed;
        }

        Add(new KeyBinding(text, code));
        return true;
    }

    /// <summary><c>define_key</c> with a null string: removes every binding of a code. False when it has none.</summary>
    public bool Undefine(int code) => Bindings.RemoveAll(binding => binding.Code == code) > 0;

    /// <summary><c>keyok</c>. False when that changes nothing.</summary>
    public bool Enable(int code, bool enable)
    {
        var changing = Bindings.FindAll(binding => binding.Code == code && binding.IsEnabled != enable);
        changing.ForEach(binding => binding.IsEnabled = enable);
        return changing.Count > 0;
    }

    /// <summary><c>key_defined</c>: the code, 0 for none, or -1 when the string is only the start of others.</summary>
    public int CodeOf(ReadOnlySpan<byte> text) =>
        text.IsEmpty ? 0 : Match(new KeyBinding(text, 0).Pattern, out bool isPartial)?.Code ?? (isPartial ? -1 : 0);

    /// <summary><c>keybound</c>: one of the enabled bindings of a code, counted from 0.</summary>
    public KeyBinding? BindingOf(int code, int index = 0)
    {
        foreach (var binding in Bindings)
        {
            if (binding.Code == code && binding.IsEnabled && index-- == 0)
            {
                return binding;
            }
        }

        return null;
    }

    /// <summary><c>has_key</c>.</summary>
    public bool Has(int code) => BindingOf(code) is not null;

    private List<KeyBinding> Load()
    {
        _bindings = [];
        _firstBytes = new bool[256];
        foreach (var (capability, code) in StandardKeys.All)
        {
            if (description.Text(capability) is { Bytes.IsEmpty: false } text)
            {
                Unbind(text.Bytes);
                Add(new KeyBinding(text.Bytes, (int)code));
            }
        }

        // As in ncurses, an extended key's code is KEY_MAX plus its place among all the extended strings.
        int extendedCode = (int)KeyCode.Max;
        foreach (var capability in description.ExtendedCapabilities)
        {
            if (capability is { Name: ['k', ..], Text: { Bytes.IsEmpty: false } text } && CodeOf(text.Bytes) == 0)
            {
                Add(new KeyBinding(text.Bytes, extendedCode, capability.Name));
            }

            extendedCode += capability.Kind == CapabilityKind.String ? 1 : 0;
        }

        return _bindings;
    }

    private void Add(KeyBinding binding)
    {
        Bindings.Add(binding);
        _firstBytes[binding.Pattern[0]] = true;
    }

    private bool Unbind(ReadOnlySpan<byte> text)
    {
        var bindings = Bindings;
        for (int i = 0; i < bindings.Count; i++)
        {
            if (bindings[i].Text.SequenceEqual(text))
            {
                bindings.RemoveAt(i);
                return true;
            }
        }

        return false;
    }
}
