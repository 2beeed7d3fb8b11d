using System.Runtime.InteropServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native;

// The private calls of libtinfo that tput, clear, tabs and tset import, as term.h and term_entry.h declare them.
internal static unsafe partial class Calls
{
    // It has no initializer, which every use of a field of this class would have to check.
    private static NameTableEntry* _foundEntry;

    public static byte* _nc_basename(byte* path) => path is null ? null : path + CStrings.Bytes(path).LastIndexOf((byte)'/') + 1;

    public static byte* _nc_rootname(byte* path) => _nc_basename(path);

    public static bool _nc_is_abs_path(byte* path) => path is not null && *path == '/';

    public static byte* _nc_tiparm(
        int count, byte* str, nint p1, nint p2, nint p3, nint p4, nint p5, nint p6, nint p7, nint p8, nint p9)
    {
        ReadOnlySpan<int> parameters = [(int)p1, (int)p2, (int)p3, (int)p4, (int)p5, (int)p6, (int)p7, (int)p8, (int)p9];
        return Expansion.Of(str) is { Texts: 0 } expansion ? expansion.Run(parameters[..count]) : null;
    }

    public static void _nc_reset_tparm(TerminalDescription? terminal) => terminal?.StaticVariables.AsSpan().Clear();

    public static int _nc_tparm_analyze(object? terminal, byte* str, nint* isText, int* highest)
    {
        Expansion? expansion = Expansion.Of(str);
        for (int index = 0; index < ParameterProgram.MaxParameters && isText is not null; index++)
        {
            isText[index] = expansion?.IsText(index) == true ? (nint)str : 0;
        }

        return Optional.At(highest) = expansion?.Program.HighestParameter ?? 0;
    }

    public static void* _nc_find_type_entry(string? name, int kind, bool isTermcap)
    {
        CapabilityNames names =
            kind == 0 ? CapabilityNames.Booleans : kind == 1 ? CapabilityNames.Numbers : CapabilityNames.Strings;
        int index = Array.IndexOf(isTermcap ? names.TermcapCodes : names.ShortNames, name);
        _foundEntry = _foundEntry is null ? (NameTableEntry*)NativeMemory.Alloc((nuint)sizeof(NameTableEntry)) : _foundEntry;
        *_foundEntry = new NameTableEntry(index < 0 ? 0 : (nint)CStrings.Lasting(name), kind, (short)index, Link: -1);
        return index < 0 ? null : _foundEntry;
    }

    private readonly record struct NameTableEntry(nint Name, int Kind, short Index, short Link);
}
