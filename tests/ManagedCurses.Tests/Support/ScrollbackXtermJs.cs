using System.Text.Json;

namespace ManagedCurses.Tests.Support;

/// <summary>xterm.js, in a process that lasts for many cases.</summary>
internal sealed class ScrollbackXtermJs : IScrollbackTerminal
{
    private readonly Conversation _node;

    public ScrollbackXtermJs()
    {
        Tools.Require(Directory.Exists(Repository.PathTo("tests/xterm/node_modules/@xterm/headless")), "npm's @xterm/headless");
        _node = new Conversation("node", Repository.PathTo("tests/xterm/drive.js"));
    }

    public bool Reflows => true;

    public void Reset(int rows, int columns) => Ask<string>(new("reset", rows, columns));

    public void Resize(int rows, int columns) => Ask<string>(new("resize", rows, columns));

    public string Feed(byte[] bytes) => Ask<string>(new("feed", Bytes: bytes));

    public Scrollback Look() => Ask<Scrollback>(new("look"));

    public void Dispose() => _node.Dispose();

    private T Ask<T>(Request request)
    {
        _node.Say(JsonSerializer.Serialize(request));
        return JsonSerializer.Deserialize<T>(_node.Hear());
    }

    private sealed record Request(string Verb, int Rows = 0, int Columns = 0, byte[] Bytes = null);
}
