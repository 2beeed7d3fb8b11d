using System.Reflection;
using ManagedCurses.XOpen;
using Xunit.v3;

namespace ManagedCurses.Tests.Support;

/// <summary>Tests that use the X/Open API's current screen or set environment variables, and so run alone.</summary>
[CollectionDefinition(nameof(ProcessState), DisableParallelization = true)]
[ResetsCurses]
public sealed class ProcessState;

/// <summary>Puts back the settings of the X/Open API that outlive a screen, since the order of tests varies.</summary>
internal sealed class ResetsCursesAttribute : BeforeAfterTestAttribute
{
    private static readonly (int EscapeDelay, int TabSize, bool Environment, bool Tioctl, bool ExtendedNames) Initial = (
        ClassicInput.DefaultEscapeDelay, CurrentScreen.TabSize,
        CurrentTerminal.UseEnvironment, CurrentTerminal.UseTioctl, CurrentTerminal.UseExtendedNames);

    // An explicit constructor makes the values be read before the first test, and not at their first use after it.
    static ResetsCursesAttribute()
    {
    }

    public override void After(MethodInfo methodUnderTest, IXunitTest test)
    {
        (ClassicInput.DefaultEscapeDelay, CurrentScreen.TabSize,
            CurrentTerminal.UseEnvironment, CurrentTerminal.UseTioctl, CurrentTerminal.UseExtendedNames) = Initial;
        ScreenRequests.IsFiltered = false;
        ScreenRequests.TakeLines();
        PrintedModes.Watch("\e[?1000;1004l"u8);
    }
}
