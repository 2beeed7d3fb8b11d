using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CSharp.RuntimeBinder;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Formats;

/// <summary>The generic overloads of printw change the cost of a call, and never its meaning.</summary>
[Collection(nameof(ProcessState))]
public sealed class PrintwOverloadTests : IDisposable
{
    private const string Types = """
        global using System.Text;
        global using ManagedCurses;
        public record struct Point(int X, int Y)
        {
            public static implicit operator ReadOnlySpan<object?>(Point point) => new object[] { point.X, point.Y };
        }
        public record struct Meters(int Count) { public static implicit operator int(Meters meters) => meters.Count; }
        public class Name { public static implicit operator string(Name name) => "%d"; }
        public enum Small : sbyte { Low = -2 }
        public enum Large : ulong { High = ulong.MaxValue }
        public delegate int Printer(string? fmt, ReadOnlySpan<object?> args);
        """;

    private static readonly string[] Values =
    [
        "null", "default", "-1", "uint.MaxValue", "-5000000000", "ulong.MaxValue", "(short)-1", "(ushort)65", "(sbyte)-1",
        "(byte)200", "(nint)(-1)", "(nuint)7", "Int128.MinValue", "UInt128.MaxValue", "true", "'é'", "new Rune(0x1F600)",
        "(chtype)'a'", "0.1", "0.1f", "(Half)1.5", "0.1m", "\"text\"", "(string?)null", "\"ab\\0c\".ToCharArray()",
        "(char[]?)null", "new StringBuilder(\"sb\")", "DayOfWeek.Friday", "Small.Low", "Large.High", "(int?)3", "(int?)null",
        "(long?)-3", "(double?)2.5", "(byte?)4", "(Small?)Small.Low", "(float?)null", "(object)4", "(IComparable)2.5",
        "new Meters(3)", "new Name()", "new Point(1, 2)", "DateTime.MinValue", "(1, 2)", "new[] { 1, 2 }", "(dynamic)5",
        "new object[] { 1, 2 }", "new[] { \"a\", \"b\" }", "(object)new object[] { 1 }", "(object[]?)null",
        "new ReadOnlySpan<object?>(new object[] { 1 })", "new Span<object?>(new object[] { 1 })",
        "new ReadOnlySpan<string>(new[] { \"a\" })", "new ArraySegment<object?>(new object[] { 1 })",
        "(dynamic)new object[] { 1, 2 }", "(dynamic)new Point(1, 2)", "(dynamic?)null", "(dynamic)\"a\"",
        "[]", "[1, 2]", "['a', 'b']", "[null]", "[\"a\", 2]", "Environment.Is64BitProcess ? 1 : \"a\"", "$\"{1}\"",
    ];

    private static readonly string[] Calls =
    [
        .. Values.Select(value => $"return printw(format, {value});"),
        .. Values.Select(value => $"return printw(\"%d \" + format, 1, {value});"),
        .. Values.Select(value => $"return mvprintw(0, 1, format + \" %d\", {value}, 1);"),
        .. from count in Enumerable.Range(0, 15)
           let arguments = string.Concat(Enumerable.Range(1, count).Select(number => $", {number}"))
           let format = string.Concat(Enumerable.Repeat("%d ", count))
           from start in (string[])["printw(", "wprintw(Curses.stdscr, ", "mvprintw(0, 2, ", "mvwprintw(Curses.stdscr, 0, 2, "]
           select $"return {start}\"{format}\"{arguments});",
        "return printw(fmt: format, args: 1);",
        "return printw(args: new object[] { 1 }, fmt: format);",
        "return mvprintw(x: 3, y: 0, fmt: format, args: [1]);",
        "return printw(fmt: format, 1, 2);",
        "return printw(new Name(), 1);",
        "return printw((dynamic)format, 1);",
        "return printw(null, 1, 2);",
        "return mvprintw(9, 0, format, 1, 2);",
        "Printer print = printw; return print(format, [1]);",
        "Func<string, ReadOnlySpan<object?>, int> print = printw; return print(format, [1]);",
        "int Show<T>(T item) => printw(format, item) + printw(format, item, item); return Show(1) + Show(new object[] { 1 });",
        "return Task.Run(async () => printw(format, await Task.FromResult(1), await Task.FromResult(2))).Result;",
    ];

    private static readonly string[] Formats = ["%d", "%x", "%lu", "%.20f", "%s", "%c", "%p", "%d %d", "%s %s", "%c%c"];

    private readonly ClassicScreen _screen = new(1, 100);

    public void Dispose() => _screen.Dispose();

    [Theory]
    [InlineData(LanguageVersion.CSharp10, 10)]
    [InlineData(LanguageVersion.CSharp12, 18)]
    [InlineData(LanguageVersion.CSharp13, 230)]
    [InlineData(LanguageVersion.Latest, 230)]
    public void ACallMeansWhatItDoesWithoutThem(LanguageVersion version, int leastThatCompile)
    {
        // Before C# 13, any second overload denies a method group a type of its own.
        string[] calls = version < LanguageVersion.CSharp13 ? Calls
            : [.. Calls, "var print = printw; return print(format, [1]);"];
        var boxed = Compile("ManagedCurses.Tests.XOpen.Formats.BoxingPrintw");
        var actual = Compile("ManagedCurses.Curses");
        int[] compiled = [.. Enumerable.Range(0, calls.Length).Where(index => boxed[index].Method is not null)];

        Assert.InRange(compiled.Length, leastThatCompile, calls.Length);
        Assert.All(compiled, index =>
        {
            var (before, after) = (boxed[index], actual[index]);
            Assert.True(after.Method is not null, $"{calls[index]} {after.Complaint}");
            Assert.True(after.Complaint is null || before.Complaint is not null, $"{calls[index]} {after.Complaint}");

            // Most calls with a dynamic argument throw without the generic overloads, and may work with them.
            if (Results(before.Method) is { } expected)
            {
                Assert.Equal($"{calls[index]} {expected}", $"{calls[index]} {Results(after.Method)}");
            }
        });

        (MethodInfo Method, string Complaint)[] Compile(string owner) =>
            Snippets.Compile(version, $"global using static {owner};\n{Types}", "int Run(string format)", calls);

        static string Results(MethodInfo method)
        {
            try
            {
                return string.Join('|', Formats.Select(format =>
                    $"{erase()} {method.Invoke(null, [format])} {stdscr.GetText(0).TrimEnd()}"));
            }
            catch (TargetInvocationException error) when (error.InnerException is RuntimeBinderException)
            {
                return null;
            }
        }
    }

    [Fact]
    public void CompiledProgramsFindTheOverloadsThatBox()
    {
        Assert.All(typeof(BoxingPrintw).GetMethods(BindingFlags.Public | BindingFlags.Static), method => Assert.NotNull(
            typeof(Curses).GetMethod(method.Name, 0, [.. method.GetParameters().Select(parameter => parameter.ParameterType)])));
    }

    [Fact]
    public void ASpanOfCharactersIsAString()
    {
        Span<char> buffer = ['c', 'd', '\0', 'e'];

        printw("%-3s|", "abx".AsSpan(0, 2));
        printw("%s %d %3.1s|", buffer, 1, "fg".AsSpan());
        wprintw(stdscr, "%s|", buffer);
        mvprintw(0, 20, "%s|", buffer);
        mvwprintw(stdscr, 0, 24, "%s %d %d %d %d %d %d %d %d %d %d %d %d", buffer, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);

        Assert.Equal("ab |cd 1   f|cd|    cd| cd 1 2 3 4 5 6 7 8 9 10 11 12", stdscr.GetText(0).TrimEnd());
        Assert.Equal([ERR, ERR], [printw("%d", buffer), printw("%s", "bytes"u8)]);
    }

    [Fact]
    public void PrintingAllocatesNothing()
    {
        var builder = new StringBuilder("builder");
        char[] array = ['a', '\0'];
        object[] boxed = [1, 2.5, "a", 4L, 5, 6, 7, 8, 9];
        int failures = 0;
        Draw(0);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++)
        {
            Draw(i);
        }

        Assert.Equal((0, 0L), (failures, GC.GetAllocatedBytesForCurrentThread() - before));

        void Draw(int i)
        {
            failures -= mvprintw(0, 0, "%6d %-8s %5.1f %8lu", i, "name", i / 4.0, (ulong)i);
            failures -= mvprintw(0, 0, "plain") + mvprintw(0, 0, "%d", i) + printw("%s", "a") + printw("%s", array.AsSpan());
            failures -= mvprintw(0, 0, "%e %g %a %.30f %g %.2f", 0.1 * i, 1e-300, 0.5f, 0.1, (Half)2, 1.5m);
            failures -= mvprintw(0, 0, "%c%c%c %s %s %#x %o %p", 'a', 65, (chtype)'b', builder, array, (uint)i, (byte)i, (nint)i);
            failures -= mvprintw(0, 0, "%d %d %d %d %*d", DayOfWeek.Friday, (int?)i, true, Int128.MaxValue, 3, i);
            failures -= mvprintw(0, 0, "%d %d %d %d %d %d %d %d %d %d %d %d", i, i, i, i, i, i, i, i, i, i, i, i);
            failures -= mvprintw(0, 0, "%d %f %s %d", boxed);
            mvprintw(0, 0, "%2000d", i);
        }
    }
}

/// <summary>printw with none of its generic overloads.</summary>
public static class BoxingPrintw
{
    public static int printw(string? fmt, params ReadOnlySpan<object?> args) => Curses.printw(fmt, args);

    public static int wprintw(Window? win, string? fmt, params ReadOnlySpan<object?> args) => Curses.wprintw(win, fmt, args);

    public static int mvprintw(int y, int x, string? fmt, params ReadOnlySpan<object?> args) => Curses.mvprintw(y, x, fmt, args);

    public static int mvwprintw(Window? win, int y, int x, string? fmt, params ReadOnlySpan<object?> args) =>
        Curses.mvwprintw(win, y, x, fmt, args);
}
