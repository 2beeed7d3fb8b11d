using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using ManagedCurses.Drawing;
using ManagedCurses.Input;
using ManagedCurses.Screens;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses.Fuzz;

/// <summary>One target for each parser of outside data. A target throws if the parser crashes or breaks a promise.</summary>
internal static class FuzzTargets
{
    public static readonly Dictionary<string, Action<byte[]>> All = new()
    {
        ["terminfo"] = CompiledEntry,
        ["parameters"] = ParameterString,
        ["printw"] = Print,
        ["scanw"] = Scan,
        ["input"] = InputBytes,
        ["dump"] = Dump,
        ["ansi"] = AnsiText,
    };

    private static readonly object[] Values =
    [
        0, -1, int.MinValue, int.MaxValue, 7, long.MinValue, ulong.MaxValue, (byte)200, (short)-3, 'é', new Rune(0x1F600), "",
        "世界 e\u0301\ud800", 0.1, -1e308, double.Epsilon, double.NaN, double.NegativeInfinity, 9.995f, 1.5m, true, null,
    ];

    private static readonly Type[] Types = [typeof(object), .. Values.OfType<object>().Select(each => each.GetType()).Distinct()];

    /// <summary>An entry is refused, or a screen can be drawn and read with it.</summary>
    private static void CompiledEntry(byte[] bytes)
    {
        // A delay is obeyed, and so would count as a hang.
        byte[] entry = Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace("$<", "$(", StringComparison.Ordinal));
        try
        {
            var terminal = new MemoryTerminal(5, 12);
            using var screen = Screen.Open(terminal, new TerminalDescription(CompiledReader.Read(entry, "fuzzed")));
            Window root = screen.Root;
            root.AutoScroll = true;
            root.SetBackground(new Cell(' ', new Style { Background = Color.Blue }));
            root.DrawBorder();
            for (int line = 0; line < 7; line++)
            {
                root.Write($"{line}世aaaaaaaa\n", new Style { Foreground = Color.Rgb(line * 40, 9, 9) });
                root.Insert("ab", new Style { Attributes = (TextAttributes)(1 << line) });
                root.Refresh();
            }

            terminal.Send("\e[A\eOPx");
            terminal.EndInput();
            ReadToEnd(screen, []);
        }
        catch (TerminalException)
        {
        }
    }

    /// <summary>An expansion keeps its limit or writes nothing, and both ways to run a string agree.</summary>
    private static void ParameterString(byte[] bytes)
    {
        byte[] quick = Expand((text, output) => text.Expand(output, 3, -1, int.MinValue, int.MaxValue, 0, 255));
        byte[] general = Expand(
            (text, output) => text.Expand(output, (CapabilityArgument)3, -1, int.MinValue, int.MaxValue, 0, 255));
        Require(quick.AsSpan().SequenceEqual(general));
        Expand((text, output) => text.Expand(output, "text", 2, "", 70_000));
        Require(Padding.Strip(bytes).Length <= bytes.Length);

        byte[] Expand(Action<CapabilityString, ArrayBufferWriter<byte>> expand)
        {
            var output = new ArrayBufferWriter<byte>();
            try
            {
                expand(new CapabilityString(bytes, new int[26]), output);
            }
            catch (TerminalException)
            {
                Require(output.WrittenCount == 0);
            }

            Require(output.WrittenCount <= 64 * 1024);
            return output.WrittenSpan.ToArray();
        }
    }

    /// <summary>Three bytes choose the arguments, and the rest is the format.</summary>
    private static void Print(byte[] bytes)
    {
        object[] arguments = [.. bytes.Take(3).Select(choice => Values[choice % Values.Length])];
        string format = Encoding.UTF8.GetString(bytes.AsSpan(arguments.Length));
        TextBuffer.Create(out var text);
        bool formatted = PrintFormat.TryAppend(ref text, format, [.. arguments.Select(PrintArgument.From)]);
        Require(!formatted || text.Text.Length <= PrintFormat.MaxLength);
        text.Release();
    }

    /// <summary>Three lines: a byte for the type of each result, the format, and the text to scan.</summary>
    private static void Scan(byte[] bytes)
    {
        if (Encoding.UTF8.GetString(bytes).Split('\n', 3) is [var choices, var format, var text])
        {
            Type[] types = [.. choices.Select(choice => Types[choice % Types.Length])];
            object[] results = new object[types.Length];
            int count = ScanFormat.Scan(text, format, types, results);
            Require(count >= -1 && count <= types.Length);
            Require(results.Zip(types).All(pair => pair.First is null || pair.Second.IsInstanceOfType(pair.First)));
        }
    }

    /// <summary>The events are the same whether the bytes come at once or in two parts, and getch uses them all up.</summary>
    private static void InputBytes(byte[] bytes)
    {
        Require(Events(bytes.Length).SequenceEqual(Events(bytes.Length / 2)));

        var classic = new InputDecoder(new KeyTable(Xterm.Description), Encoding.UTF8);
        for (int used = 0, length; used < bytes.Length; used += length)
        {
            length = classic.NextClassic(bytes.AsSpan(used), Silence.End, keypad: true, wide: bytes.Length % 2 == 0).Length;
            Require(length > 0);
        }

        IEnumerable<InputEvent> Events(int split)
        {
            var terminal = new MemoryTerminal(5, 12);
            var options = new ScreenOptions { EscapeDelay = TimeSpan.FromHours(1), KeyReleases = bytes.Length % 2 == 0 };
            using Screen screen = ScreenFactory.Open(terminal, Xterm.Description, options);
            List<InputEvent> events = [];
            terminal.Send(bytes.AsSpan(0, split));
            while (screen.ReadEvent(TimeSpan.Zero) is { } input)
            {
                events.Add(input);
            }

            terminal.Send(bytes.AsSpan(split));
            terminal.EndInput();
            ReadToEnd(screen, events);

            // The count of clicks depends on the clock.
            return events.Select(input => input is MouseEvent mouse ? mouse with { Clicks = 0 } : input);
        }
    }

    /// <summary>A dump is refused, or its window can be drawn on, shown, and saved to a dump that loads the same.</summary>
    private static void Dump(byte[] bytes)
    {
        using var screen = Screen.Open(new MemoryTerminal(6, 20), Xterm.Description);
        string unsealed = Regex.Replace(Encoding.Latin1.GetString(bytes), "mc.check=.*\n", "");
        Window window;
        try
        {
            window = screen.LoadWindow(new MemoryStream(Encoding.Latin1.GetBytes(unsealed)));
        }
        catch (InvalidDataException)
        {
            return;
        }

        byte[] saved = Save(window);
        Require(saved.AsSpan().SequenceEqual(Save(screen.LoadWindow(new MemoryStream(saved)))));
        window.Refresh();
        window.Write("世a\u0301\n");
        window.Insert("界");
        window.Scroll();
        window.Refresh();

        static byte[] Save(Window window)
        {
            var stream = new MemoryStream();
            window.Save(stream);
            return stream.ToArray();
        }
    }

    /// <summary>A program's output gives the same text whole and in pieces, and leaves no control but tab and newline.</summary>
    private static void AnsiText(byte[] bytes)
    {
        string output = Encoding.UTF8.GetString(bytes);
        var whole = StyledText.FromAnsi(output);
        var pieces = new StyledText();
        foreach (char[] piece in output.Chunk(1 + (bytes.Length % 7)))
        {
            pieces.AppendAnsi(piece);
        }

        Require(whole.Runs.SequenceEqual(pieces.Runs));
        Require(whole.Length <= output.Length && whole.Runs.Sum(run => run.Text.Length) == whole.Length);
        Require(whole.ToString().All(unit => unit is '\t' or '\n' || !char.IsControl(unit)));
        Require(whole.Runs.All(run => run.Text.Length > 0 && run.Style.Link?.Any(char.IsControl) != true));
    }

    private static void ReadToEnd(Screen screen, List<InputEvent> events)
    {
        while (screen.ReadEvent() is not InputEndedEvent and var input)
        {
            events.Add(input);
        }
    }

    private static void Require(bool condition, [CallerArgumentExpression(nameof(condition))] string promise = null)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"Broken: {promise}");
        }
    }

    // Instrumented code must not run before the fuzzer has started, so this is loaded on first use.
    private static class Xterm
    {
        public static readonly TerminalDescription Description = TerminalDescription.BuiltIn("xterm-256color");
    }
}
