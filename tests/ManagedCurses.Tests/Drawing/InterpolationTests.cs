using System.Globalization;
using System.Reflection;
using CsCheck;
using Microsoft.CodeAnalysis.CSharp;
using static ManagedCurses.Tests.Support.Windows;
using Handler = ManagedCurses.Window.WriteInterpolatedStringHandler;

namespace ManagedCurses.Tests.Drawing;

/// <summary>Writing an interpolated string does what writing the string would.</summary>
public sealed class InterpolationTests
{
    private const string Types = """
        global using ManagedCurses;
        global using static Values;
        public class Custom : IFormattable
        {
            public string ToString(string? format, IFormatProvider? provider) => $"<{format ?? "none"} {provider is null}>";
        }
        public class Nameless { public override string? ToString() => null; }
        public class Writer(Func<bool> write) { public override string ToString() => $"{write()}"; }
        public static class Values
        {
            public const string Constant = "constant";
            public static Style Bold => new() { Attributes = TextAttributes.Bold };
            public static int Fail() => throw new FormatException();
            public static async Task<T> Later<T>(T value) { await Task.Delay(1).ConfigureAwait(false); return value; }
        }
        """;

    private static readonly string[] Calls =
    [
        """return w.Write($"{1,6} {2.25:F1} {-3,-4}|{4:D3} {255:x4} {1234.5:N1} {0.5:P0} {1.5f} {2.5m:F2} {'c',2} {true}");""",
        """return w.Write(1, 2, $"{DayOfWeek.Friday,8} {DayOfWeek.Friday:D} {new DateTime(2000, 1, 2):yyyy-MM-dd}", Bold);""",
        """return w.Write($"{new Custom()} {new Custom(),20:abc} {new Nameless(),3}|{(object)1.5:F2} {new[] { 'a' }}");""",
        """return w.Write($"{null}|{null,3}|{(string?)null,-2}|{(int?)null,2}|{(int?)5:D2}|{(object?)null}|{"a":F1}");""",
        """return w.Write($"{default}|{(w.CursorRow > 9 ? 1 : "a")}|{(1, 2)}|{{}}");""",
        """return w.Write($"{"abc".AsSpan(1)} {"abc".AsSpan(1),4} {new[] { 'x' }.AsSpan(),-3}|{"ab".AsMemory()}");""",
        """return w.Write($"{new string('a', 250)}{1,300}{new string('b', 5000)}{new Custom():z}");""",
        """return w.Write($"{1e300:F1} {1:D200}");""",
        """return w.Write(1, 1, $"a{new string('a', 400)}{Fail()}");""",
        """return w.Write(1, 1, $"a{1:Q}");""",
        """return w.Write(1, 1, $"outer {1} {w.Write(2, 0, $"inner {2}")} {new Writer(() => w.Write($"{3,300}"))}");""",
        """return w.Write($"{1} {await Later(2),3} {await Later("a")} {3.5:F2}");""",
        """return w.Write(await Later(1), 1, $"{1,300} {await Later(2)}", Bold);""",
        """dynamic d = 1.5, s = "a"; dynamic? n = null; return w.Write($"{d} {d,6:F2} {s,2} {n,2}|{(dynamic)new Custom():q}");""",
        """dynamic d = new { A = 1 }; return w.Write(0, 1, $"{d.A,3} {d} {1}", Bold);""",
        """int i = 0; return w.Write(i++, i++, $"{i++} {i++}", i++ == 4 ? Bold : null);""",
        """int i = 0; return w.Write(text: $"{i++} {i++}", column: i++, row: i++);""",
        """return w.Write(1, 1, $"{w.CursorRow} {w.CursorColumn}");""",
        """int i = 0; return w.Write(99, 0, $"{i++}") | w.Write($"{i}");""",
        """return w.Write($"plain") & w.Write($"") & w.Write($"{Constant}!", Bold) & w.Write(1, 1, $"{Constant}");""",
        """return w.Write($"a" + $"b") & w.Write(1, 1, $"a", Bold) & w.Write(text: $"c", style: null);""",
        """return w.Write($"{1} " + $"{2,3}") & w.Write($"{1}" + "a") & w.Write("a" + $"{1}");""",
        """return w.Write(w.CursorRow > 9 ? $"{1}" : $"{2}") & w.Write(($"{3}"));""",
        """return w.Write(null, Bold) & w.Write(default, Bold) & w.Write([], Bold) & w.Write(['a', 'b']);""",
        """return w.Write($"a\t{1}\r\n{"世"}{'\u0301'}");""",
        """bool Show<T>(T value) => w.Write($"{value,4}"); return Show(1) & Show("a") & Show<int?>(null);""",
    ];

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    [InlineData(LanguageVersion.Latest)]
    public async Task ACallMeansWhatItDoesWithAString(LanguageVersion version)
    {
        // Each body gets an await, so that none is warned about.
        string[] bodies = [.. Calls.Select(call => "await Task.CompletedTask; " + call)];
        var expected = Snippets.Compile(version, Types, $"async Task<bool> Run({typeof(SpanWriter).FullName} w)", bodies);
        var actual = Snippets.Compile(version, Types, "async Task<bool> Run(Window w)", bodies);

        List<string> faults = [];
        foreach ((int index, string call) in Calls.Index())
        {
            string before = expected[index].Complaint ?? await Outcome(expected[index].Method, window => new SpanWriter(window));
            string after = actual[index].Complaint ?? await Outcome(actual[index].Method, window => window);
            if (expected[index].Complaint is not null || before != after)
            {
                faults.Add($"{call} {expected[index].Complaint} {actual[index].Complaint}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData(".", "-")]
    [InlineData(",", "\u2212")]
    [InlineData("<>", "minus")]
    public void NumbersAreAsInTheCurrentCulture(string point, string minus)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (point, minus);
        (CultureInfo usual, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        try
        {
            var alignments = Gen.Int[-24, 24];
            var integerFormats = Gen.OneOf(null, null, "", "D", "D0", "d1", "D5", "D9", "D22", "X4", "N0", "F1");
            Gen.Select(HardNumbers.Integers, alignments, integerFormats).Check(
                (value, alignment, format) =>
                {
                    AssertAsInAString(value, alignment, format);
                    AssertAsInAString((ulong)value, alignment, format);
                    AssertAsInAString((int)value, alignment, format);
                    AssertAsInAString((uint)value, alignment, format);
                },
                20_000);

            var special = Gen.OneOf(0.0, -0.0, double.Epsilon, double.NaN, double.NegativeInfinity);
            var doubles = Gen.Frequency((20, HardNumbers.Doubles), (1, special));
            var formats = Gen.OneOf(null, "F", "F0", "F1", "f1", "F2", "F3", "F4", "F6", "F9", "F12", "N1", "E2", "0.0");
            Gen.Select(doubles, alignments, formats).Check(
                (value, alignment, format) =>
                {
                    AssertAsInAString(value, alignment, format);
                    AssertAsInAString((float)value, alignment, format);
                },
                100_000);
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void WritingAllocatesNothing()
    {
        Window window = Blank(rows: 10, columns: 100);
        Style bold = With(TextAttributes.Bold);
        int[] numbers = [.. Enumerable.Range(0, 20)];
        Action<int> draw = Draw;
        Array.ForEach(numbers, draw);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Array.ForEach(numbers, draw);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Draw(int i)
        {
            window.Write(0, 0, $"{i,6} {"name",-8} {i / 4.0,5:F1} {(ulong)i,8}");
            window.Write(1, 0, $"{-i,600} {(uint)i:D4} {(long?)i} {(double?)null} {0.1f * i:F2} {"span".AsSpan(1),5}", bold);
#if !DEBUG
            // A debug build of the library is never optimised, and so boxes what it hands to the base library.
            window.Write($"{-i:X8} {(long)i:N0} {0.1 * i} {'c'} {true} {(byte)i} {i / 3m:F2} {DayOfWeek.Friday}", bold);
            window.Write($"{TimeSpan.FromSeconds(i)} {DateTime.UnixEpoch:HH:mm}");
#endif
        }
    }

    private static void AssertAsInAString<T>(T value, int alignment, string format)
    {
        var expected = new System.Runtime.CompilerServices.DefaultInterpolatedStringHandler(0, 1);
        var actual = new Handler(0, 1);
        expected.AppendFormatted(value, alignment, format);
        actual.AppendFormatted(value, alignment, format);
        Assert.Equal(expected.ToStringAndClear(), actual.Buffer.Text);
    }

    private static async Task<string> Outcome(MethodInfo method, Func<Window, object> target)
    {
        Window window = Blank(rows: 60, columns: 100);
        var run = (Task<bool>)method.Invoke(null, [target(window)]);
        string result = (await Record.ExceptionAsync(() => run))?.GetType().Name ?? $"{await run}";
        using var cells = new MemoryStream();
        window.Save(cells);
        return $"{result} {System.Text.Encoding.UTF8.GetString(cells.ToArray())}";
    }
}

/// <summary>A window without the overloads for interpolated strings.</summary>
public sealed class SpanWriter(Window window)
{
    public int CursorRow => window.CursorRow;

    public int CursorColumn => window.CursorColumn;

    public bool Write(ReadOnlySpan<char> text, Style? style = null) => window.Write(text, style);

    public bool Write(int row, int column, ReadOnlySpan<char> text, Style? style = null) =>
        window.Write(row, column, text, style);
}
