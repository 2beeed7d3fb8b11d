using System.Runtime.CompilerServices;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native;

// Terminfo and termcap.
internal static unsafe partial class Calls
{
    public static int setupterm(string? term, int descriptor, int* errret)
    {
        TerminalDescription? former = Curses.cur_term;
        TerminalException? error = TerminalSetup.Run(term, descriptor, out Optional.At(errret));
        if (error is not null && errret is null)
        {
            Fail(error);
        }

        if (Curses.cur_term != former && Descriptions.Current is { } terminal)
        {
            terminal.Descriptor =
                descriptor == Descriptor.StandardOutput && Libc.IsTty(descriptor) != 1 ? C.fileno(C.StandardError) : descriptor;
            terminal.ProgramModes = terminal.ShellModes = ModesOfTerminal();
            fixed (byte* modes = terminal.ShellModes is { } shell ? shell.Bytes : [])
            {
                Variables.PublishSpeed(modes is null ? 0 : C.cfgetospeed(modes));
            }
        }

        return Status(error is null);
    }

    public static int restartterm(string? term, int descriptor, int* errret) => setupterm(term, descriptor, errret);

    public static int del_curterm(TerminalDescription? oterm)
    {
        Descriptions.Remove(oterm);
        return Curses.del_curterm(oterm);
    }

    public static int tigetflag(byte* capname) => capname is null ? -1 : Descriptions.Current?.Flag(capname) ?? -1;

    public static int tigetnum(byte* capname) => capname is null ? -2 : Descriptions.Current?.Number(capname) ?? -2;

    public static byte* tigetstr(byte* capname) =>
        capname is not null && Descriptions.Current is { } terminal ? terminal.Text(capname) : (byte*)-1;

    public static int tgetent(object? buffer, string? name)
    {
        int status;
        setupterm(name, Descriptor.StandardOutput, &status);
        if (status > 0)
        {
            Variables.PublishTermcap(Descriptions.Current!);
        }

        return status;
    }

    public static int tgetflag(byte* id) => CurrentTerminal.Termcap?.Flag(TermcapCodeOf(id)) == true ? 1 : 0;

    public static int tgetnum(byte* id) => CurrentTerminal.Termcap?.Number(TermcapCodeOf(id)) ?? -1;

    public static byte* tgetstr(byte* id, byte** area)
    {
        byte* text = Descriptions.Current is { } terminal ? terminal.TermcapText(TermcapCodeOf(id)) : null;
        if (text is null || area is null || *area is null)
        {
            return text;
        }

        byte* copy = *area;
        *area = CStrings.Store(CStrings.Bytes(text), copy);
        return copy;
    }

    public static byte* tgoto(byte* cap, int col, int row) =>
        Expansion.Of(cap) is { Texts: 0, Program.HighestParameter: <= 2 } expansion ? expansion.Run(row, col) : null;

    // Linux passes variadic integers and pointers as it does fixed ones. Those that the caller left out are never used.
    public static byte* tparm(byte* str, nint p1, nint p2, nint p3, nint p4, nint p5, nint p6, nint p7, nint p8, nint p9) =>
        Expansion.Of(str) is not { } expansion ? null
        : expansion.Texts != 0 ? expansion.RunWithTexts(p1, p2, p3, p4, p5, p6, p7, p8, p9)
        : expansion.Run((int)p1, (int)p2, (int)p3, (int)p4, (int)p5, (int)p6, (int)p7, (int)p8, (int)p9);

    public static byte* tiparm(byte* str, nint p1, nint p2, nint p3, nint p4, nint p5, nint p6, nint p7, nint p8, nint p9) =>
        tparm(str, p1, p2, p3, p4, p5, p6, p7, p8, p9);

    public static int engine_tputs(byte* str, int affcnt, void* putc) => SendCapability(str, affcnt, new Putc(putc));

    public static int tputs_sp(SCREEN* sp, byte* str, int affcnt, void* putc)
    {
        using var scope = new ScreenScope(sp);
        return SendCapability(str, affcnt, new Putc(putc, takesScreen: true, sp));
    }

    public static int engine_putp(byte* str) => SendCapability(str, 1, Putc.StandardOutput);

    private static int TermcapCodeOf(byte* id) =>
        id is null || id[0] == 0 || id[1] == 0 ? TermcapView.NoCode : TermcapView.CodeOf((char)id[0], (char)id[1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SendCapability(byte* text, int affectedLines, Putc putc) =>
        text is null || (nint)text == -1 || putc.IsNull ? ERR : SendCapability(CStrings.Bytes(text), affectedLines, putc);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SendCapability(ReadOnlySpan<byte> text, int affectedLines, Putc putc)
    {
        CurrentScreen.Screen?.Display.ForgetRendition();
        if (text.Contains((byte)'$'))
        {
            SendWithDelays(text, affectedLines, putc);
        }
        else
        {
            putc.Write(text);
        }

        return OK;
    }

    private static void SendWithDelays(ReadOnlySpan<byte> text, int affectedLines, Putc putc)
    {
        if (Delay.Find(text, out _) < 0)
        {
            putc.Write(text);
        }
        else
        {
            CurrentTerminal.Send(text, affectedLines, putc);
        }
    }
}
