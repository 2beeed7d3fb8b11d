using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Yardstick.Sweep;

/// <summary>A call of the sweep, with its source, which is compiled as C too.</summary>
/// <param name="Source">An expression or a block. In it, <c>i</c> counts the repetitions.</param>
/// <param name="Run">Makes the call.</param>
internal sealed partial record TimedCall(string Source, Action<int> Run)
{
    /// <summary>What is typed before each repetition.</summary>
    public string Keys { get; init; } = "";

    /// <summary>Whether the screen is on a pty. Otherwise its output goes to /dev/null.</summary>
    public bool NeedsTty { get; init; }

    /// <summary>Whether ncurses has the call.</summary>
    public bool IsCurses { get; init; } = true;

    /// <summary>Whether it must allocate in C#: it gives a new string, array or window, or keeps something new.</summary>
    public bool Allocates { get; init; }

    /// <summary>The functions that it calls.</summary>
    public IEnumerable<string> Names => Callee().Matches(Source).Select(match => match.Value);

    // The result is stored, so that the JIT cannot drop a call that has no effect.
    public static TimedCall Of<T>(Func<int, T> call, [CallerArgumentExpression(nameof(call))] string source = "")
    {
        var result = new StrongBox<T>();
        return new(BodyOf(source), i => result.Value = call(i));
    }

    public static TimedCall Of(Action<int> call, [CallerArgumentExpression(nameof(call))] string source = "") =>
        new(BodyOf(source), call);

    private static string BodyOf(string lambda) => Spaces().Replace(lambda.Split("=>", 2)[1].Trim(), " ");

    [GeneratedRegex(@"\w+(?=\()")]
    private static partial Regex Callee();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
