using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Input;

/// <summary>The key strings of one screen: its terminal's, and those that the program defines.</summary>
/// <param name="description">The terminal's.</param>
/// <param name="shared">A table of the same description, whose bindings this one uses until it changes any.</param>
internal sealed class KeyTable(TerminalDescription description, Lazy<KeyTable>? shared = null)
{
    // Past the standard and the extended keys. A program that asks about every number must not fill the memory.
    private const int MostKeptCode = 4096;

    private List<KeyBinding> _bindings = [];
    private KeyTree? _tree;
    private bool _ownsBindings;

    // The first enabled binding, or null, of the codes that have been looked up since they last changed.
    private Dictionary<int, KeyBinding?>? _firstByCode;

    // Filled at the first key, which keeps the work out of the time to the first frame.
    private KeyTree Tree => _tree ?? Share();

    private List<KeyBinding> Bindings
    {
        get
        {
            _ = Tree;
            return _bindings;
        }
    }

    /// <summary>A table that is filled already, so that many threads can read it.</summary>
    public static KeyTable Loaded(TerminalDescription description) => new KeyTable(description).Own();

    /// <summary>The shortest enabled binding that the input starts with.</summary>
    /// <param name="input">At least one byte.</param>
    /// <param name="isPartial">Whether there is none, and more input could complete one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyBinding? Match(ReadOnlySpan<byte> input, out bool isPartial) => Tree.Match(input, out isPartial);

    /// <summary><c>define_key</c> with a string: binds it, or with a code below 1 unbinds it. False on a conflict.</summary>
    public bool Define(ReadOnlySpan<byte> text, int code)
    {
        Own();
        bool removed = Unbind(text);
        if (code <= 0 || text.IsEmpty || CodeOf(text) != 0)
        {
            return code <= 0 && removed;
        }

        Add(new KeyBinding(text, code));
        return true;
    }

    /// <summary><c>define_key</c> with a null string: removes every binding of a code. False when it has none.</summary>
    public bool Undefine(int code)
    {
        Own();
        var going = Bindings.FindAll(binding => binding.Code == code);
        going.ForEach(Remove);
        return going.Count > 0;
    }

    /// <summary><c>keyok</c>. False when that changes nothing.</summary>
    public bool Enable(int code, bool enable)
    {
        Own();
        bool hasChanged = false;
        foreach (var binding in Bindings)
        {
            if (binding.Code == code && binding.IsEnabled != enable)
            {
                Tree.Toggle(binding);
                _firstByCode?.Remove(code);
                hasChanged = true;
            }
        }

        return hasChanged;
    }

    /// <summary><c>key_defined</c>: the code, 0 for none, or -1 when the string is only the start of others.</summary>
    public int CodeOf(ReadOnlySpan<byte> text) =>
        text.IsEmpty ? 0 : Match(KeyBinding.PatternOf(text), out bool isPartial)?.Code ?? (isPartial ? -1 : 0);

    /// <summary><c>keybound</c>: one of the enabled bindings of a code, counted from 0.</summary>
    public KeyBinding? BindingOf(int code, int index = 0) =>
        index != 0 || (uint)code > MostKeptCode ? Search(code, index)
        : (_firstByCode ??= []).TryGetValue(code, out var first) ? first
        : _firstByCode[code] = Search(code, 0);

    /// <summary><c>has_key</c>.</summary>
    public bool Has(int code) => BindingOf(code) is not null;

    private KeyBinding? Search(int code, int index)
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

    private KeyTree Share()
    {
        KeyTable source = shared?.Value ?? Own();
        _bindings = source._bindings;
        return _tree = source.Tree;
    }

    private KeyTable Own()
    {
        if (!_ownsBindings)
        {
            (_ownsBindings, _bindings, _tree, _firstByCode) = (true, [], new KeyTree(), null);
            Load();
        }

        return this;
    }

    private void Load()
    {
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
    }

    private void Add(KeyBinding binding)
    {
        Tree.Add(binding);
        _bindings.Add(binding);
        _firstByCode?.Remove(binding.Code);
    }

    private void Remove(KeyBinding binding)
    {
        Tree.Remove(binding);
        _bindings.RemoveAt(_bindings.LastIndexOf(binding));
        _firstByCode?.Remove(binding.Code);
    }

    private bool Unbind(ReadOnlySpan<byte> text)
    {
        if (Tree.Find(text) is not { } binding)
        {
            return false;
        }

        Remove(binding);
        return true;
    }
}
