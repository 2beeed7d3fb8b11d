namespace ManagedCurses.Terminals;

/// <summary>Chooses the kind of terminal for the streams that <c>newterm</c> is given.</summary>
internal static class StreamTerminals
{
    /// <summary>A terminal in the locale's encoding. A null stream stands for the standard one.</summary>
    public static Terminal On(Stream? output, Stream? input, string name)
    {
        if (output is null && input is null)
        {
            return DeviceTerminal.OnDescriptors(Descriptor.StandardInput, Descriptor.StandardOutput, name);
        }

        if (OperatingSystem.IsWindows())
        {
            input ??= WindowsConsole.StreamOn(Descriptor.StandardInput, FileAccess.Read);
            output ??= WindowsConsole.StreamOn(Descriptor.StandardOutput, FileAccess.Write);
            return OnPlain(output, input, name);
        }

        var reading = FileTransport.Side.Of(input, Descriptor.StandardInput);
        var writing = FileTransport.Side.Of(output, Descriptor.StandardOutput);
        return reading.Stream is not null && writing.Stream is not null
            ? OnPlain(writing.Stream, reading.Stream, name)
            : new UnixTerminal(name, new FileTransport(reading, writing));
    }

    private static StreamTerminal OnPlain(Stream output, Stream input, string name) =>
        new(
            new StreamTransport(input, output, default) { Modes = new() { Exist = output is not FileStream } },
            name, LocaleEncoding.FromEnvironment());
}
