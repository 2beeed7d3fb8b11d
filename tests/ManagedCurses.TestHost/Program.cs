// The program that tests start on a pty. The first argument, GROUP.NAME, picks the method
// "public static void NAME(string[] options)" of the class GROUPScenarios, which gets the other arguments.
string[] name = args.Length > 0 ? args[0].Split('.') : [];
var scenario = name.Length == 2 ? Type.GetType($"ManagedCurses.TestHost.{name[0]}Scenarios")?.GetMethod(name[1]) : null;
if (scenario is null)
{
    Console.Error.WriteLine("Usage: ManagedCurses.TestHost GROUP.NAME [OPTION]...");
    Environment.Exit(2);
}

scenario.CreateDelegate<Action<string[]>>()(args[1..]);
