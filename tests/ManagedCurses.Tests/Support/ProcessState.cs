namespace ManagedCurses.Tests.Support;

/// <summary>Tests that use the X/Open API's current screen or set environment variables, and so run alone.</summary>
[CollectionDefinition(nameof(ProcessState), DisableParallelization = true)]
public sealed class ProcessState;
