using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

public static partial class Curses
{
    /// <summary>The description that the terminfo and termcap calls use. Null until a terminal is set up.</summary>
    public static TerminalDescription? cur_term => CurrentTerminal.Description;

    /// <summary>The short names of the standard boolean capabilities, such as "am".</summary>
    public static IReadOnlyList<string> boolnames => field ??= Array.AsReadOnly(CapabilityNames.Booleans.ShortNames);

    /// <summary>The termcap codes of the capabilities in <see cref="boolnames"/>.</summary>
    public static IReadOnlyList<string> boolcodes => field ??= Array.AsReadOnly(CapabilityNames.Booleans.TermcapCodes);

    /// <summary>The long names of the capabilities in <see cref="boolnames"/>.</summary>
    public static IReadOnlyList<string> boolfnames => field ??= Array.AsReadOnly(CapabilityNames.Booleans.LongNames);

    /// <summary>The short names of the standard numeric capabilities, such as "cols".</summary>
    public static IReadOnlyList<string> numnames => field ??= Array.AsReadOnly(CapabilityNames.Numbers.ShortNames);

    /// <summary>The termcap codes of the capabilities in <see cref="numnames"/>.</summary>
    public static IReadOnlyList<string> numcodes => field ??= Array.AsReadOnly(CapabilityNames.Numbers.TermcapCodes);

    /// <summary>The long names of the capabilities in <see cref="numnames"/>.</summary>
    public static IReadOnlyList<string> numfnames => field ??= Array.AsReadOnly(CapabilityNames.Numbers.LongNames);

    /// <summary>The short names of the standard string capabilities, such as "cup".</summary>
    public static IReadOnlyList<string> strnames => field ??= Array.AsReadOnly(CapabilityNames.Strings.ShortNames);

    /// <summary>The termcap codes of the capabilities in <see cref="strnames"/>.</summary>
    public static IReadOnlyList<string> strcodes => field ??= Array.AsReadOnly(CapabilityNames.Strings.TermcapCodes);

    /// <summary>The long names of the capabilities in <see cref="strnames"/>.</summary>
    public static IReadOnlyList<string> strfnames => field ??= Array.AsReadOnly(CapabilityNames.Strings.LongNames);

    /// <summary>Loads a terminal's description and makes it <see cref="cur_term"/>, without opening a screen.</summary>
    /// <param name="term">The type of terminal; null for the value of TERM.</param>
    /// <param name="filedes">The file descriptor whose tty gives the size and the speed; usually 1.</param>
    /// <param name="errret">
    /// 1 when the entry was found, even a printer's, for which the call fails; 0 when it is unknown, damaged or generic;
    /// -1 when TERM is not set or the name is too long.
    /// </param>
    /// <returns><see cref="OK"/> or <see cref="ERR"/>.</returns>
    public static int setupterm(string? term, int filedes, out int errret) =>
        TerminalSetup.Run(term, filedes, out errret) is null ? OK : ERR;

    /// <summary>As <see cref="setupterm(string, int, out int)"/>, with a null errret.</summary>
    /// <returns><see cref="OK"/>.</returns>
    /// <exception cref="TerminalException">The terminal cannot be set up: C prints a message and exits.</exception>
    public static int setupterm(string? term, int filedes) =>
        TerminalSetup.Run(term, filedes, out _) is { } error ? throw error : OK;

    /// <summary>Sets up a terminal anew, as <see cref="setupterm(string, int, out int)"/>. Windows and modes stay.</summary>
    public static int restartterm(string? term, int filedes, out int errret) => setupterm(term, filedes, out errret);

    /// <summary>Sets up a terminal anew, as <see cref="setupterm(string, int)"/>. Windows and modes stay.</summary>
    /// <exception cref="TerminalException">The terminal cannot be set up.</exception>
    public static int restartterm(string? term, int filedes) => setupterm(term, filedes);

    /// <summary>Makes a description <see cref="cur_term"/>, and gives the former one.</summary>
    public static TerminalDescription? set_curterm(TerminalDescription? nterm)
    {
        var former = cur_term;
        CurrentTerminal.Select(nterm);
        return former;
    }

    /// <summary>Lets go of a description: if it is <see cref="cur_term"/>, that becomes null.</summary>
    /// <returns><see cref="OK"/>, or <see cref="ERR"/> for null.</returns>
    public static int del_curterm(TerminalDescription? oterm)
    {
        if (oterm == cur_term)
        {
            CurrentTerminal.Select(null);
        }

        return oterm is null ? ERR : OK;
    }

    /// <summary>Gets a boolean capability by its short name.</summary>
    /// <returns>1 or 0; -1 when it is not a boolean capability, or no terminal is set up.</returns>
    public static int tigetflag(string? capname) =>
        capname is null || cur_term is not { } terminal ? -1
        : CapabilityNames.Booleans.IndexOf(capname) is >= 0 and int index ? terminal.Has((BooleanCapability)index) ? 1 : 0
        : terminal.FindExtended(capname, CapabilityKind.Boolean) is { } extended ? extended.IsPresent ? 1 : 0
        : -1;

    /// <summary>Gets a numeric capability by its short name.</summary>
    /// <returns>Its value; -1 when it is absent; -2 when it is not a numeric capability, or no terminal is set up.</returns>
    public static int tigetnum(string? capname) =>
        capname is null || cur_term is not { } terminal ? -2
        : CapabilityNames.Numbers.IndexOf(capname) is >= 0 and int index
            ? CurrentTerminal.Number(terminal, (NumberCapability)index)
        : terminal.FindExtended(capname, CapabilityKind.Number) is { } extended ? Math.Max(extended.Number, -1)
        : -2;

    /// <summary>Gets a string capability by its short name, as one character for each byte.</summary>
    /// <returns>Null when it is absent, and also where C gives (char *)-1: when it is not a string capability.</returns>
    public static string? tigetstr(string? capname) => capname is null ? null : cur_term?.GetString(capname);

    /// <summary>Fills in the parameters of a capability, up to nine. Missing ones are 0. Delays stay, for tputs.</summary>
    /// <returns>Null for a null string, or a result over 64 KiB.</returns>
    [OverloadResolutionPriority(1)]
    public static string? tparm(string? str, params ReadOnlySpan<int> parameters) =>
        ParameterStrings.Expand(ParameterStrings.Compile(str), parameters);

    /// <summary>Fills in parameters that may be strings, or integers of any type.</summary>
    /// <returns>Null for a null string, a parameter of another type, or a result over 64 KiB.</returns>
    public static string? tparm(string? str, params ReadOnlySpan<object?> parameters) =>
        ParameterStrings.Expand(ParameterStrings.Compile(str), parameters);

    /// <inheritdoc cref="tparm(string, ReadOnlySpan{int})"/>
    [OverloadResolutionPriority(1)]
    public static string? tiparm(string? str, params ReadOnlySpan<int> parameters) => tparm(str, parameters);

    /// <inheritdoc cref="tparm(string, ReadOnlySpan{object})"/>
    public static string? tiparm(string? str, params ReadOnlySpan<object?> parameters) => tparm(str, parameters);

    /// <summary>Sends a string byte by byte, with padding or pauses in place of its delays.</summary>
    /// <param name="str">
    /// A string from tigetstr, tparm or their kin, which is sent as the bytes that it stands for. Any other is text, and
    /// is sent as UTF-8, except that each control from U+0080 to U+009F is one byte.
    /// </param>
    /// <param name="affcnt">The number of lines that the capability affects; 1 where that does not apply.</param>
    /// <param name="putc">Takes each byte. Its result is ignored.</param>
    /// <returns><see cref="OK"/>, or <see cref="ERR"/> for a null argument.</returns>
    public static int tputs(string? str, int affcnt, Func<int, int>? putc) =>
        putc is null ? ERR : SendCapability(str, affcnt, new CharacterOutput(putc));

    /// <summary>As <see cref="tputs"/> for one line, to standard output, at once.</summary>
    public static int putp(string? str) => SendCapability(str, 1, PaddedStandardOutput.Instance);

    /// <summary>The name that the current terminal was set up by; null when there is none.</summary>
    public static string? termname() => cur_term?.RequestedName;

    /// <summary>The current terminal's description of itself in words; null when there is none.</summary>
    public static string? longname() => cur_term?.LongName;

    /// <summary>
    /// Sets whether terminals set up from now on take their size from LINES and COLUMNS, else from the tty, as they do at
    /// first. If not, they take it from their description.
    /// </summary>
    public static void use_env(bool f) => CurrentTerminal.UseEnvironment = f;

    /// <summary>
    /// Sets whether terminals set up from now on take their size from the tty whatever <see cref="use_env"/> says. With both
    /// on, LINES and COLUMNS are corrected where they are set. It is off at first.
    /// </summary>
    public static void use_tioctl(bool f) => CurrentTerminal.UseTioctl = f;

    /// <summary>Sets whether terminals set up from now on have their extended capabilities, as they do at first.</summary>
    /// <returns>The former setting, as 1 or 0.</returns>
    public static int use_extended_names(bool enable)
    {
        bool former = CurrentTerminal.UseExtendedNames;
        CurrentTerminal.UseExtendedNames = enable;
        return former ? 1 : 0;
    }

    [SkipLocalsInit]
    private static int SendCapability<TOutput>(string? text, int affectedLines, TOutput output)
        where TOutput : IPaddedOutput
    {
        if (text is null)
        {
            return ERR;
        }

        CurrentScreen.Screen?.Display.ForgetRendition();
        CurrentTerminal.Send(ByteString.ToBytes(text, stackalloc byte[ByteString.UsualLength]), affectedLines, output);
        return OK;
    }
}
