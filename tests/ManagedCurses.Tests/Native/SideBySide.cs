using Xunit.Sdk;

namespace ManagedCurses.Tests.Native;

/// <summary>One program running twice, on ncurses and on our library, and getting the same keys.</summary>
internal sealed class SideBySide : IDisposable
{
    private readonly CLibrary _library = new();
    private readonly Watched _ours;
    private readonly Watched _theirs;

    public SideBySide(params string[] command)
    {
        Tools.RequireProgram(command[0]);
        _ours = new Watched(_library.Start(command));
        _theirs = new Watched(new PtyProcess(command));
    }

    public string OurText => _ours.Text;

    public void IgnoreRows(int first, int count) => _ours.IgnoredRows = _theirs.IgnoredRows = [.. Enumerable.Range(first, count)];

    /// <summary>Types keys, and waits until both show a text and are the same in every cell.</summary>
    public void Type(string keys, string shows) => Do(process => process.Send(keys), shows);

    public void Do(Action<PtyProcess> action, string shows)
    {
        action(_ours.Process);
        action(_theirs.Process);
        _theirs.WaitToShow(shows);
        try
        {
            _ours.Process.WaitUntil(() => _ours.Picture == _theirs.Picture, what: "the same cells");
        }
        catch (FailException)
        {
            TestContext.Current.TestOutputHelper.WriteLine($"ncurses:\n{_theirs.Picture}\nours:\n{_ours.Picture}");
            throw;
        }

        _library.AssertLoaded();
    }

    public void Quit(string keys) => End(process => process.Send(keys));

    /// <summary>Both must end in the same way, and ours must leave the tty as it found it.</summary>
    public void End(Action<PtyProcess> action)
    {
        action(_ours.Process);
        action(_theirs.Process);
        Assert.Equal(_theirs.Process.WaitForExit(), _ours.Process.WaitForExit());
        Assert.Equal(_theirs.Text, _ours.Text);
        Assert.Equal(_ours.Process.OriginalModes, _ours.Process.Modes);
    }

    public void Dispose()
    {
        _ours.Dispose();
        _theirs.Dispose();
        _library.Dispose();
    }
}
