using System.Linq.Expressions;
using System.Reflection;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

/// <summary>Finds the X/Open calls that take a window or a panel by reflection, so that a new one is tested too.</summary>
[Collection(nameof(ProcessState))]
public sealed class BadInputTests : IDisposable
{
    private static readonly int[] Numbers = [int.MinValue, -40_000, -2, -1, 0, 0, 1, 1, 2, 3, 5, 32_768, 70_000, int.MaxValue];
    private static readonly string[] Texts = [null, "", "%s %d", "%n", "世\u0301\t\n\e\ud800", new('x', 5000)];

    private static readonly (MethodInfo Method, Func<object[], object> Call)[] Calls =
    [
        .. typeof(Curses).GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Where(method => !method.IsSpecialName && method.GetParameters().Any(IsWindowOrPanel))
            .Select(method => method.IsGenericMethod
                ? method.MakeGenericMethod([.. method.GetGenericArguments().Select(_ => typeof(int))])
                : method)
            .Select(method => (method, Compile(method))),
    ];

    private readonly Random _random = new(1);
    private readonly ClassicScreen _other = new(4, 6);
    private readonly ClassicScreen _screen = new(4, 6);

    public BadInputTests()
    {
        _other.Terminal.EndInput();
        _screen.Terminal.EndInput();
    }

    public void Dispose()
    {
        _screen.Dispose();
        _other.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ANullOrDeletedWindowIsAnError(bool isDeleted)
    {
        Window window = isDeleted ? newwin(2, 2, 0, 0) : null;
        delwin(window);

        Assert.True(Calls.Length > 200);
        Assert.Equal((OK, OK), (meta(window, true), intrflush(window, true)));
        string[] withoutError = [nameof(getattrs), nameof(wgetdelay), nameof(meta), nameof(intrflush)];
        Assert.All(Calls.Where(call => !withoutError.Contains(call.Method.Name)), call =>
        {
            object result = call.Call(ArgumentsFor(call.Method, () => window, () => 1));
            bool isError = result is null or ERR or false || (result is chtype value && value == ERR);
            Assert.True(isError, $"{call.Method.Name} gave {result}.");
        });
    }

    [Fact]
    public void NoArgumentsMakeACallThrow()
    {
        for (int round = 0; round < 40; round++)
        {
            Window plain = newwin(3, 4, 1, 1);
            Window pad = newpad(5, 9);
            Window[] windows =
            [
                plain, derwin(plain, 2, 2, 1, 1), pad, subpad(pad, 2, 2, 1, 1),
                newwin(9, 9, 9, 9), _other.Screen.Root, curscr, newscr, null,
            ];
            Array.ForEach(windows, window => scrollok(window, round % 2 == 0));
            foreach ((MethodInfo method, Func<object[], object> call) in Calls.OrderBy(_ => _random.Next()))
            {
                object[] arguments = ArgumentsFor(method, () => Pick(windows), () => Pick(Numbers));
                Exception error = Record.Exception(() => (call(arguments), doupdate()));
                Assert.True(error is null, $"{method.Name}({string.Join(", ", arguments)}) threw {error}");
            }
        }
    }

    [Fact]
    public void CopyingBetweenScreensIsAnError()
    {
        Window foreign = _other.Screen.Root;

        Assert.Equal(
            [ERR, ERR, ERR, ERR],
            [
                overlay(foreign, stdscr),
                overwrite(stdscr, foreign),
                copywin(foreign, stdscr, 0, 0, 0, 0, 1, 1, false),
                replace_panel(new_panel(stdscr), foreign),
            ]);
    }

    [Fact]
    public void AWindowWithSubwindowsCannotBeDeleted()
    {
        (Window window, Window pad) = (newwin(2, 2, 0, 0), newpad(2, 2));
        (Window child, Window subPad) = (derwin(window, 1, 1, 0, 0), subpad(pad, 1, 1, 0, 0));

        Assert.Equal(
            [ERR, ERR, OK, OK, OK, OK, ERR],
            [delwin(window), delwin(pad), delwin(child), delwin(subPad), delwin(window), delwin(pad), delwin(pad)]);
    }

    [Fact]
    public void ASizePastTheLimitsGivesNull()
    {
        Assert.All([newwin(32_768, 1, 0, 0), newwin(9000, 9000, 0, 0), newwin(1, 1, int.MaxValue, 0)], Assert.Null);
        Assert.All([newpad(1, int.MaxValue), newpad(-1, 1)], Assert.Null);
    }

    [Fact]
    public void AFormatThatDoesNotMatchWritesNothing()
    {
        Assert.Equal([ERR, ERR, ERR, ERR], [printw("a%d"), printw("a%d", "text"), printw("a%n", 1), printw(null)]);
        Assert.Equal(' ', mvinch(0, 0));
    }

    private static bool IsWindowOrPanel(ParameterInfo parameter) =>
        parameter.ParameterType == typeof(Window) || parameter.ParameterType == typeof(Panel);

    // Reflection cannot pass spans, so each call goes through an expression that makes them of arrays.
    private static Func<object[], object> Compile(MethodInfo method)
    {
        ParameterExpression values = Expression.Parameter(typeof(object[]));
        List<ParameterExpression> results = [];
        Expression call = Expression.Call(method, method.GetParameters().Select(Argument).ToArray());
        Expression result = method.ReturnType == typeof(void)
            ? Expression.Block(call, Expression.Constant(null))
            : Expression.Convert(call, typeof(object));
        return Expression.Lambda<Func<object[], object>>(Expression.Block(results, result), values).Compile();

        Expression Argument(ParameterInfo parameter)
        {
            Type type = parameter.ParameterType;
            Expression value = Expression.ArrayIndex(values, Expression.Constant(parameter.Position));
            if (type.IsByRef)
            {
                results.Add(Expression.Variable(type.GetElementType()));
                return results[^1];
            }

            value = type.IsByRefLike ? Expression.Convert(value, type.GenericTypeArguments[0].MakeArrayType()) : value;
            return Expression.Convert(value, type);
        }
    }

    private object[] ArgumentsFor(MethodInfo method, Func<Window> window, Func<int> number) =>
        [.. method.GetParameters().Select(parameter => ValueFor(parameter, window, number))];

    private object ValueFor(ParameterInfo parameter, Func<Window> window, Func<int> number) => parameter.ParameterType switch
    {
        var type when type == typeof(Window) => window(),
        var type when type == typeof(Panel) => new_panel(window()),
        var type when type == typeof(int) => number(),
        var type when type == typeof(bool) => _random.Next(2) == 0,
        var type when type == typeof(chtype) => (chtype)number(),
        var type when type == typeof(Cell?) =>
            Pick<Cell?>([null, default(Cell), new Cell('世'), new Cell("\u0301"), new Cell('\e')]),
        var type when type == typeof(string) => Pick(Texts),
        var type when type == typeof(ReadOnlySpan<char>) => Pick(Texts)?.ToCharArray(),
        var type when type == typeof(ReadOnlySpan<chtype>) => new chtype[] { '世', number(), number() },
        var type when type == typeof(ReadOnlySpan<Cell>) => new Cell[] { new("\u0301"), new('世'), new('\n') },
        var type when type == typeof(Stream) => new MemoryStream(),
        _ => null,
    };

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];
}
