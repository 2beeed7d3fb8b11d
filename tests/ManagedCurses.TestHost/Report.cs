using System.Diagnostics;
using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses.TestHost;

/// <summary>What the scenarios share.</summary>
internal static class Report
{
    private const int StandardOutput = 1;
    private const int StandardError = 2;

    /// <summary>Tells the test something, in angle brackets and past both the screen and Console.</summary>
    public static void Say(string text) => Descriptor.Write(StandardError, Encoding.UTF8.GetBytes($"<{text}>"));

    /// <summary>Prints a line without Console, which would open descriptors of its own.</summary>
    public static void Print(string line) => Descriptor.Write(StandardOutput, Encoding.UTF8.GetBytes(line + "\n"));

    public static string Describe(InputEvent input) => input switch
    {
        KeyEvent { Modifiers: KeyModifiers.None } key => $"key {(key.Key == Key.Character ? key.Text : key.Key)}",
        KeyEvent key => $"key {key.Modifiers}+{(key.Key == Key.Character ? key.Text : key.Key)}",
        ResizeEvent size => $"size {size.Rows}x{size.Columns}",
        PasteEvent paste => $"paste {paste.Text.Length} {paste.IsFinal}",
        MouseEvent mouse => $"mouse {mouse.Action} {mouse.Row},{mouse.Column}",
        FocusEvent focus => $"focus {focus.HasFocus}",
        InputEndedEvent end => $"end {end.Reason}",
        _ => input.ToString(),
    };

    public static void Shell(string command)
    {
        using var child = Process.Start("/bin/sh", ["-c", command]);
        child.WaitForExit();
    }
}
