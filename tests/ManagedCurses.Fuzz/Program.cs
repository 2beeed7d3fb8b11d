using ManagedCurses.Fuzz;
using SharpFuzz;

if (args is not [var name, .. var files] || !FuzzTargets.All.TryGetValue(name, out var target))
{
    Console.Error.WriteLine($"Usage: ManagedCurses.Fuzz {string.Join('|', FuzzTargets.All.Keys)} [FILE...]");
    Console.Error.WriteLine("With files it replays them. Without, it runs under afl-fuzz: see tests/fuzz.sh.");
    return 2;
}

if (files.Length == 0)
{
    Fuzzer.OutOfProcess.Run(input =>
    {
        var bytes = new MemoryStream();
        input.CopyTo(bytes);
        target(bytes.ToArray());
    });
}

foreach (string file in files)
{
    target(File.ReadAllBytes(file));
}

return 0;
