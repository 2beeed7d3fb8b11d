namespace Yardstick;

/// <summary>The text and sizes of applications.c, which every way of drawing its workloads shares.</summary>
internal abstract class ApplicationWorkloads(uint seed) : Workloads(seed)
{
    protected const string Prose = "A naïve café owner wrote привет on the board │ then added the prices in € and left. ";
    protected const string Question = "The file has changed since it was read.";
    protected const string Button = "[ Reload ]";

    protected const int TileRows = 6;
    protected const int TileColumns = 24;
    protected const int MostTiles = 96;
    protected const int Items = 150;
    protected const int ItemColumns = 40;
    protected const int SpriteCount = 40;
    protected const int MeterColumns = 50;
    protected const int BarColumns = 36;
    protected const int PopupRows = 10;
    protected const int PopupColumns = 44;

    protected static readonly string[] Users = ["root", "daemon", "www-data", "postgres", "alice", "bob", "nobody", "syslog"];
    protected static readonly string[] Tips = ["▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"];

    protected static readonly string[] MarkedWords =
    [
        "cafe\u0301", "nai\u0308ve", "Vie\u0323\u0302t", "re\u0301sume\u0301",
        "สวัสดี", "ที่นี่", "नमस्ते", "हिन्दी", "message", "from", "today",
        "😀", "\u2764\uFE0F", "👍\U0001F3FD", "👩\u200D💻", "\U0001F1EF\U0001F1F5",
    ];

    /// <summary>A figure that changes once in a period of frames, and not in the same frame as its neighbours.</summary>
    protected static int Reading(int item, int frame, int period) => ((item * 7919) + ((frame + item) / period * 4729)) % 100000;

    protected static void WriteFigure(Span<char> text, int value)
    {
        for (int i = FigureLength - 1; i >= 0; i--, value /= 10)
        {
            text[i] = (char)('0' + (value % 10));
        }
    }
}
