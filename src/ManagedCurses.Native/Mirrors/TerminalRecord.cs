using System.Runtime.InteropServices;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Mirrors;

/// <summary>A description laid out in C's memory, which lasts until this is disposed.</summary>
internal sealed unsafe class TerminalRecord : IDisposable
{
    private const int StandardFlags = (int)BooleanCapability.ReturnDoesClrEol + 1;
    private const int StandardNumbers = (int)NumberCapability.NumberOfFunctionKeys + 1;
    private const int StandardStrings = (int)StringCapability.BoxChars1 + 1;

    private readonly List<nint> _blocks = [];
    private readonly Dictionary<string, nint> _termcapStrings = [];
    private readonly List<ExtendedCapability> _extendedStrings;
    private readonly TERMINAL* _mirror;

    public TerminalRecord(TerminalDescription description, TERMINAL* mirror)
    {
        _mirror = mirror;
        List<ExtendedCapability> flags = ExtendedOf(CapabilityKind.Boolean), numbers = ExtendedOf(CapabilityKind.Number);
        _extendedStrings = ExtendedOf(CapabilityKind.String);
        TERMTYPE* type = &mirror->type;
        (type->ext_Booleans, type->num_Booleans) = ((ushort)flags.Count, (ushort)(StandardFlags + flags.Count));
        (type->ext_Numbers, type->num_Numbers) = ((ushort)numbers.Count, (ushort)(StandardNumbers + numbers.Count));
        (type->ext_Strings, type->num_Strings) =
            ((ushort)_extendedStrings.Count, (ushort)(StandardStrings + _extendedStrings.Count));
        type->term_names = type->str_table = Copy(ByteString.ToBytes(description.Names));

        type->Booleans = Allocate<bool>(type->num_Booleans);
        for (int index = 0; index < type->num_Booleans; index++)
        {
            type->Booleans[index] =
                index < StandardFlags ? description.Has((BooleanCapability)index) : flags[index - StandardFlags].IsPresent;
        }

        type->Strings = (byte**)Allocate<nint>(type->num_Strings);
        for (int index = 0; index < type->num_Strings; index++)
        {
            var text = index < StandardStrings
                ? description.Text((StringCapability)index) : _extendedStrings[index - StandardStrings].Text;
            type->Strings[index] = text is null ? null : Copy(text.Bytes);
        }

        List<ExtendedCapability> extended = [.. flags, .. numbers, .. _extendedStrings];
        type->ext_Names = (byte**)Allocate<nint>(extended.Count);
        for (int index = 0; index < extended.Count; index++)
        {
            type->ext_Names[index] = Copy(ByteString.ToBytes(extended[index].Name));
        }

        mirror->type2 = *type;
        int* ints = (int*)(mirror->type2.Numbers = Allocate<int>(type->num_Numbers));
        short* shorts = (short*)(type->Numbers = Allocate<short>(type->num_Numbers));
        for (int index = 0; index < type->num_Numbers; index++)
        {
            ints[index] =
                index < StandardNumbers ? description.Number((NumberCapability)index) : numbers[index - StandardNumbers].Number;
            Optional.StoreShort(shorts + index, ints[index]);
        }

        List<ExtendedCapability> ExtendedOf(CapabilityKind kind) =>
            [.. description.ExtendedCapabilities.Where(each => each.Kind == kind)];
    }

    /// <summary>The tty that setupterm was given, for the calls about modes in a program that opens no screen.</summary>
    public int Descriptor { get; set; } = -1;

    public Termios? ShellModes { get; set; }

    public Termios? ProgramModes { get; set; }

    /// <summary>What tigetstr gives: -1 for a name that is no string capability's.</summary>
    public byte* Text(string name) =>
        CapabilityNames.Strings.IndexOf(name) is >= 0 and int index ? _mirror->type.Strings[index]
        : _extendedStrings.FindIndex(each => each.Name == name) is >= 0 and int extended
            ? _mirror->type.Strings[StandardStrings + extended]
        : (byte*)-1;

    /// <summary>A string in the form that termcap has it, which can differ from terminfo's.</summary>
    public byte* Keep(string? text) =>
        text is null ? null
        : (byte*)(_termcapStrings.TryGetValue(text, out nint copy)
            ? copy : _termcapStrings[text] = (nint)Copy(ByteString.ToBytes(text)));

    public void Dispose() => _blocks.ForEach(static block => NativeMemory.Free((void*)block));

    private byte* Copy(ReadOnlySpan<byte> bytes)
    {
        byte* copy = Allocate<byte>(bytes.Length + 1);
        CStrings.Store(bytes, copy);
        return copy;
    }

    private T* Allocate<T>(int count)
        where T : unmanaged
    {
        _blocks.Add((nint)NativeMemory.Alloc((nuint)count, (nuint)sizeof(T)));
        return (T*)_blocks[^1];
    }
}
