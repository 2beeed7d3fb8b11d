using System.Globalization;
using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>A pane of tmux, whose tty the test uses as a program in it would. Commands go through a control client.</summary>
internal sealed class ScrollbackTmux : IScrollbackTerminal
{
    private const string StatusReply = "\e[0n";

    private readonly ScratchFolder _folder = new();
    private readonly Conversation _client;
    private readonly FileStream _tty;

    public ScrollbackTmux()
    {
        // The server ends with its client, and a read of the tty with the server.
        File.WriteAllText(_folder.PathTo("settings"), "set -g status off\nset -g exit-unattached on\n");
        _client = new Conversation(
            "tmux", "-u", "-f", _folder.PathTo("settings"), "-S", _folder.PathTo("socket"), "-C", "new-session", "sleep", "9999");
        HearBlock();
        Run("refresh-client -f no-output");
        string tty = Run("display-message -p '#{pane_tty}'")[0];
        Tools.Run("stty", "-F", tty, "raw", "-echo");
        _tty = new FileStream(tty, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
    }

    public bool Reflows => true;

    public void Reset(int rows, int columns)
    {
        Resize(rows, columns);
        Feed([.. "\ec"u8]);
        Run("clear-history");
    }

    public void Resize(int rows, int columns) => Run($"resize-window -x {columns} -y {rows}");

    public string Feed(byte[] bytes)
    {
        _tty.Write([.. bytes, .. "\e[5n"u8]);
        string replies = "";
        for (byte[] buffer = new byte[256]; !replies.EndsWith(StatusReply, StringComparison.Ordinal);)
        {
            replies += Encoding.Latin1.GetString(buffer, 0, _tty.ReadAtLeast(buffer, 1));
        }

        return replies[..^StatusReply.Length];
    }

    public Scrollback Look()
    {
        int[] state = Array.ConvertAll(
            Run("display-message -p '#{history_size} #{cursor_y} #{cursor_x} #{cursor_flag}'")[0].Split(' '),
            number => int.Parse(number, CultureInfo.InvariantCulture));

        // A row wraps if its line goes on after it.
        Queue<string> texts = new(Run("capture-pane -p -N -S -"));
        List<Scrollback.Row> rows = [];
        foreach (string line in Run("capture-pane -p -J -S -"))
        {
            int length = 0;
            do
            {
                length += texts.Peek().Length;
                rows.Add(new(texts.Dequeue(), Wraps: length < line.Length));
            }
            while (length < line.Length);
        }

        return new([.. rows, .. texts.Select(text => new Scrollback.Row(text, false))], state[0], state[0] + state[1], state[2],
            ShowsCursor: state[3] == 1);
    }

    public void Dispose()
    {
        _tty.Dispose();
        _client.Dispose();
        _folder.Dispose();
    }

    private List<string> Run(string command)
    {
        _client.Say(command);
        return HearBlock();
    }

    private List<string> HearBlock()
    {
        while (!_client.Hear().StartsWith("%begin ", StringComparison.Ordinal))
        {
        }

        List<string> lines = [];
        for (string line; !(line = _client.Hear()).StartsWith("%end ", StringComparison.Ordinal); lines.Add(line))
        {
            Assert.False(line.StartsWith("%error ", StringComparison.Ordinal), lines.LastOrDefault());
        }

        return lines;
    }
}
