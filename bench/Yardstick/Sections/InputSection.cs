using System.Diagnostics;
using System.Text;
using ManagedCurses;
using static Yardstick.Markdown;

namespace Yardstick;

/// <summary>The speed of decoding a paste, and what a key read allocates.</summary>
internal static class InputSection
{
    private const int PasteBytes = 10_000_000;
    private const int Keys = 3000;

    public static void Print()
    {
        Table("Input", "Measure", "Result");
        PrintPaste("ASCII", "return window if (count == 0) { refresh(); }\r");
        PrintPaste("mixed scripts", "日本語 端末 привет café 한글 ─┼─ window\r");
        PrintPaste("text full of escape sequences", "\e[1;31mreturn\e[m window \e[32mif\e[m\r");

        byte[] typed = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("aé\eOA", Keys)));
        using (var screen = Screen.Open(new StreamTerminal(new MemoryStream(typed), Stream.Null, 24, 80, Faces.TerminalType)))
        {
            PrintKeyRead("ReadEvent", () => screen.ReadEvent() is KeyEvent);
        }

        using (Curses.newterm(Faces.TerminalType, Stream.Null, new MemoryStream(typed)))
        {
            Curses.noecho();
            Curses.keypad(Curses.stdscr, true);
            PrintKeyRead("getch", () => Curses.getch() != Curses.ERR);
        }
    }

    private static void PrintPaste(string kind, string line)
    {
        string text = string.Concat(Enumerable.Repeat(line, PasteBytes / Encoding.UTF8.GetByteCount(line)));
        byte[] bytes = Encoding.UTF8.GetBytes($"\e[200~{text}\e[201~");
        FrameTimer.WarmUp(() => SecondsToRead(bytes, text.Length));
        double[] seconds = [.. Enumerable.Range(0, 11).Select(_ => SecondsToRead(bytes, text.Length)).Order()];
        double speed = bytes.Length / 1e6 / seconds[seconds.Length / 2];
        Row($"A paste of 10 MB, {kind}", $"{speed:N0} MB/s");
    }

    private static double SecondsToRead(byte[] paste, int length)
    {
        using var screen = Screen.Open(new StreamTerminal(new MemoryStream(paste), Stream.Null, 24, 80, Faces.TerminalType));
        long start = Stopwatch.GetTimestamp();
        while (screen.ReadEvent() is PasteEvent piece)
        {
            length -= piece.Text.Length;
        }

        return length == 0
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException("The paste changed.");
    }

    private static void PrintKeyRead(string call, Func<bool> readKey)
    {
        // The first reading of the keys loads their table.
        Allocated();
        long allocated = Allocated();
        Row($"Allocated by {Keys:N0} calls of `{call}`", $"{allocated:N0} bytes");

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int count = 0; count < Keys; count++)
            {
                _ = readKey() ? 0 : throw new InvalidOperationException($"{call} gave no key.");
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
