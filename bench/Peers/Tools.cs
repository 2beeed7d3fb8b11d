namespace ManagedCurses.Tests.Support;

/// <summary>What the tests' binding of libvterm calls when the library is missing.</summary>
internal static class Tools
{
    public static void Require(bool present, string what) =>
        _ = present ? 0 : throw new InvalidOperationException($"Needs {what}.");
}
