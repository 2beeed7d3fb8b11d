using System.Globalization;
using System.Runtime.InteropServices;

namespace ManagedCurses.Terminfo;

/// <summary>Finds compiled entries where ncurses looks for them, in the same order.</summary>
internal static partial class TerminfoDatabase
{
    private const string HexPrefix = "hex:";
    private const string Base64Prefix = "b64:";
    private const nuint AtSecure = 23;

    private static readonly string[] SystemFolders = OperatingSystem.IsWindows()
        ? []
        : ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo", "/usr/local/share/terminfo"];

    /// <summary>The first entry of this name, or null. An invalid name or a damaged entry throws.</summary>
    public static CapabilityTable? Find(string name)
    {
        TerminalName.Validate(name);
        foreach (string place in SearchOrder(trustEnvironment: !HasBorrowedPrivileges()))
        {
            if ((IsInline(place) ? FindInline(place, name) : FindInFolder(place, name)) is { } table)
            {
                return table;
            }
        }

        return null;
    }

    public static List<string> SearchOrder(bool trustEnvironment)
    {
        List<string> places = [];
        if (trustEnvironment)
        {
            if (Environment.GetEnvironmentVariable("TERMINFO") is { Length: > 0 } own)
            {
                places.Add(own);
            }

            if (Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home)
            {
                places.Add(Path.Join(home, ".terminfo"));
            }

            foreach (string folder in Environment.GetEnvironmentVariable("TERMINFO_DIRS")?.Split(Path.PathSeparator) ?? [])
            {
                places.AddRange(folder.Length == 0 ? SystemFolders : [folder]);
            }
        }

        places.AddRange(SystemFolders);
        return places;
    }

    private static CapabilityTable? FindInFolder(string folder, string name)
    {
        // Databases made for file systems that ignore case name the subfolder by the letter's code.
        return ReadFile(Path.Join(folder, name[..1], name))
            ?? ReadFile(Path.Join(folder, ((int)name[0]).ToString("x2", CultureInfo.InvariantCulture), name));
    }

    private static CapabilityTable? ReadFile(string path) =>
        EntryFile.Read(path) is { } bytes ? CompiledReader.Read(bytes, path) : null;

    private static bool IsInline(string place) =>
        place.StartsWith(HexPrefix, StringComparison.Ordinal) || place.StartsWith(Base64Prefix, StringComparison.Ordinal);

    /// <summary>Reads an entry that is the value of TERMINFO itself, as infocmp -Q prints it.</summary>
    private static CapabilityTable? FindInline(string place, string name)
    {
        const string Origin = "$TERMINFO";
        byte[] bytes;
        try
        {
            bytes = place.StartsWith(HexPrefix, StringComparison.Ordinal)
                ? Convert.FromHexString(place[HexPrefix.Length..])
                : FromEitherBase64(place[Base64Prefix.Length..]);
        }
        catch (FormatException)
        {
            throw CompiledReader.Damaged(Origin, $"what follows '{place[..HexPrefix.Length]}' is not in that encoding");
        }

        var table = CompiledReader.Read(bytes, Origin);
        return Array.IndexOf(table.Names.Split('|'), name) >= 0 ? table : null;
    }

    private static byte[] FromEitherBase64(string text)
    {
        string digits = text.Replace('-', '+').Replace('_', '/').TrimEnd('=');
        return Convert.FromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='));
    }

    /// <summary>True in a set-uid or set-gid process, whose environment belongs to a less trusted user.</summary>
    private static bool HasBorrowedPrivileges() => OperatingSystem.IsLinux()
        ? getauxval(AtSecure) != 0
        : (OperatingSystem.IsMacOS() || OperatingSystem.IsFreeBSD()) && issetugid() != 0;

    [LibraryImport("libc")]
    private static partial nuint getauxval(nuint type);

    [LibraryImport("libc")]
    private static partial int issetugid();
}
