using System.Runtime.CompilerServices;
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
    private readonly Dictionary<int, nint> _termcapStrings = [];
    private readonly TERMINAL* _mirror;

    public TerminalRecord(TerminalDescription description, TERMINAL* mirror)
    {
        Description = description;
        _mirror = mirror;
        List<ExtendedCapability> flags = ExtendedOf(CapabilityKind.Boolean), numbers = ExtendedOf(CapabilityKind.Number);
        List<ExtendedCapability> strings = ExtendedOf(CapabilityKind.String);
        TERMTYPE* type = &mirror->type;
        (type->ext_Booleans, type->num_Booleans) = ((ushort)flags.Count, (ushort)(StandardFlags + flags.Count));
        (type->ext_Numbers, type->num_Numbers) = ((ushort)numbers.Count, (ushort)(StandardNumbers + numbers.Count));
        (type->ext_Strings, type->num_Strings) = ((ushort)strings.Count, (ushort)(StandardStrings + strings.Count));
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
                ? description.Text((StringCapability)index) : strings[index - StandardStrings].Text;
            type->Strings[index] = text is null ? null : Copy(text.Bytes);
        }

        List<ExtendedCapability> extended = [.. flags, .. numbers, .. strings];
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
    }

    public TerminalDescription Description { get; }

    /// <summary>The tty that setupterm was given, for the calls about modes in a program that opens no screen.</summary>
    public int Descriptor { get; set; } = -1;

    public Termios? ShellModes { get; set; }

    public Termios? ProgramModes { get; set; }

    // The places of the names in the arrays.
    private NameIndex FlagNames => field ??= NamesOf(CapabilityKind.Boolean);

    private NameIndex NumberNames => field ??= NamesOf(CapabilityKind.Number);

    private NameIndex StringNames => field ??= NamesOf(CapabilityKind.String);

    /// <summary>What tigetflag gives: -1 for a name that is no boolean capability's.</summary>
    public int Flag(byte* name) => IndexOf(FlagNames, name) is >= 0 and int index ? _mirror->type.Booleans[index] ? 1 : 0 : -1;

    /// <summary>What tigetnum gives: -2 for a name that is no numeric capability's.</summary>
    public int Number(byte* name) => IndexOf(NumberNames, name) switch
    {
        < 0 => -2,
        < StandardNumbers and int index => CurrentTerminal.Number(Description, (NumberCapability)index),
        int index => Math.Max(((int*)_mirror->type2.Numbers)[index], CapabilityTable.Absent),
    };

    /// <summary>What tigetstr gives: -1 for a name that is no string capability's.</summary>
    public byte* Text(byte* name) => IndexOf(StringNames, name) is >= 0 and int index ? _mirror->type.Strings[index] : (byte*)-1;

    /// <summary>The current terminal's string in the form that termcap has it, which can differ from terminfo's.</summary>
    public byte* TermcapText(int code)
    {
        if (!_termcapStrings.TryGetValue(code, out nint copy))
        {
            copy = CurrentTerminal.Termcap!.Text(code) is { } text ? (nint)Copy(ByteString.ToBytes(text)) : 0;
            _termcapStrings.Add(code, copy);
        }

        return (byte*)copy;
    }

    public void Dispose() => _blocks.ForEach(static block => NativeMemory.Free((void*)block));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(NameIndex names, byte* name)
    {
        ulong key = 0;
        for (int length = 0; name[length] != 0; length++)
        {
            if (!NameIndex.TryAppend(ref key, name[length]))
            {
                return names.IndexOf(CStrings.Read(name)!);
            }
        }

        return names.IndexOf(key);
    }

    private List<ExtendedCapability> ExtendedOf(CapabilityKind kind) =>
        [.. Description.ExtendedCapabilities.Where(each => each.Kind == kind)];

    private NameIndex NamesOf(CapabilityKind kind) =>
        new([.. CapabilityNames.Of(kind).ShortNames, .. ExtendedOf(kind).ConvertAll(each => each.Name)]);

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
