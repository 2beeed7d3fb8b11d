// Runs the workloads on this library and on the system's ncurses, and prints them side by side.
//
//   dotnet run -c Release --project bench/Yardstick [-- NAME|all [ROWS COLUMNS [SEED]]]
using System.Globalization;
using Yardstick;

IReadOnlyList<string> names = args is [not "all" and var only, ..] ? [only] : ClassicWorkloads.Names;
int[] numbers = [.. args.Skip(1).Select(word => int.TryParse(word, CultureInfo.InvariantCulture, out int number) ? number : -1)];
if (!names.All(ClassicWorkloads.Names.Contains) || numbers.Length is 1 or > 3 || numbers.Any(number => number < 0))
{
    Console.Error.WriteLine($"Usage: Yardstick [{string.Join('|', ClassicWorkloads.Names)}|all [ROWS COLUMNS [SEED]]]");
    return 2;
}

var setting = new Setting(numbers is [var rows, ..] ? rows : 60, numbers is [_, var columns, ..] ? columns : 200, numbers is [_, _, var seed] ? seed : 1);
var ncurses = new NcursesRunner(setting);
Console.WriteLine($"{setting.Rows} rows of {setting.Columns} columns; microseconds and bytes a frame.\n");
Console.WriteLine("| Workload | ncurses µs | Our µs | Times as fast | ncurses bytes | Our bytes | Allocated |");
Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
double logSum = 0;
foreach (string name in names)
{
    (Result theirs, Result ours) = (ncurses.Measure(name), ManagedRunner.Measure(name, setting));
    logSum += Math.Log(theirs.Microseconds / ours.Microseconds);
    Console.WriteLine(
        $"| {name} | {theirs.Microseconds:N1} | {ours.Microseconds:N1} | {theirs.Microseconds / ours.Microseconds:N1} "
        + $"| {theirs.Bytes:N0} | {ours.Bytes:N0} | {ours.Allocated:N0} |");
}

Console.WriteLine($"\nGeometric mean: {Math.Exp(logSum / names.Count):N1} times as fast.");
return 0;
