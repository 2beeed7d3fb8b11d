using System.Net;
using System.Net.WebSockets;
using System.Text;

namespace ManagedCurses.Tests.Samples;

/// <summary>samples/Web, without a browser and without xterm.js. tests/browser.sh has both.</summary>
public sealed class WebTests : IDisposable
{
    private const int Accepted = 101, BadRequest = 400, Forbidden = 403, Full = 503;
    private const string Never = "01:00:00";

    private PtyProcess _process;
    private string _server;

    [Fact]
    public async Task KeysMousePasteAndSizeReachTheShowcase()
    {
        Start();
        using WebUser user = await OpenAsync();
        Assert.Contains("日本語の端末", user.Text, StringComparison.Ordinal);
        Assert.Equal(Color.Indexed(24), user.Terminal[3, 4].Style.Background);
        Assert.Equal(Color.Rgb(255, 214, 102), user.Terminal[7, 42].Style.Background);

        await user.TypeAsync("t");
        await user.WaitForAsync("theme: Ember");
        await user.TypeAsync("i\e[1;5A\e[<0;5;3M");
        await user.WaitForAsync("Key      Control+Up");
        await user.WaitForAsync("Mouse    Left Press at 2,4");

        // The page cuts a paste anywhere, even inside a character.
        foreach (byte[] message in Encoding.UTF8.GetBytes($"\e[200~one\rtwo {new string('界', 3000)}\e[201~k").Chunk(4096))
        {
            await user.SendAsync(message);
        }

        await user.WaitForAsync("Paste    one↵two 界界界");
        await user.WaitForAsync("Key      \"k\"");

        await user.ResizeAsync(30, 100);
        await user.WaitForAsync("Resize   30 rows of 100 columns");
        Assert.Contains("twice: back", user.Terminal.Text[29], StringComparison.Ordinal);
    }

    [Fact]
    public async Task EachTabHasItsOwnScreenAndQuittingClosesOnlyThat()
    {
        Start();
        using WebUser first = await OpenAsync(), second = await OpenAsync();

        await first.TypeAsync("tq");
        await first.WaitForEndAsync();
        await second.TypeAsync("d");

        Assert.Equal((WebSocketCloseStatus.NormalClosure, ""), (first.Socket.CloseStatus, first.Text.Trim()));
        await second.WaitForAsync("theme: Midnight    d  dialect: Svr4");
    }

    [Fact]
    public async Task OnlyTheServersOwnPageMayConnect()
    {
        Start();
        string port = _server.Split(':')[1];
        (string Origin, string Host, int Status)[] cases =
        [
            ($"http://{_server}", null, Accepted),
            ($"http://localhost:{port}", $"localhost:{port}", Accepted),
            (null, null, Forbidden),
            ("null", null, Forbidden),
            ("http://other.example", null, Forbidden),
            ("http://127.0.0.1:1", null, Forbidden),
            ($"https://{_server}", null, Forbidden),
            ($"http://{_server}.other.example", null, Forbidden),

            // After DNS rebinding, both headers name the other site.
            ($"http://other.example:{port}", $"other.example:{port}", BadRequest),
        ];

        foreach ((string origin, string host, int status) in cases)
        {
            using var user = new WebUser();
            Assert.Equal((origin, status), (origin, await user.ConnectAsync(_server, origin, host)));
        }
    }

    [Fact]
    public async Task TheSizeIsCappedAndNonsenseIsIgnored()
    {
        Start("--Limits:Rows=30", "--Limits:Columns=100");
        using var user = new WebUser(rows: 40, columns: 120);
        Assert.Equal(Accepted, await user.ConnectAsync(_server, $"http://{_server}", size: "rows=99999&columns=2147483647"));
        await user.WaitForAsync("quit");
        Assert.Contains("quit", user.Terminal.Text[29], StringComparison.Ordinal);
        Assert.Equal(("░", " "), (user.Terminal[1, 99].Text, user.Terminal[1, 100].Text));

        await user.TypeAsync("i");
        await user.WaitForAsync("twice: back");
        await user.ClaimSizeAsync("0x-5");
        Assert.True(await user.ReadUntilAsync(() => !user.Text.Contains("twice", StringComparison.Ordinal)));
        foreach (string size in (string[])["25x65535", "", "x", "1x2x3", "99999999999x1"])
        {
            await user.ClaimSizeAsync(size);
        }

        await user.WaitForAsync("Resize   25 rows of 100 columns");
    }

    [Fact]
    public async Task AMessageThatIsTooLongEndsTheConnection()
    {
        Start();
        using WebUser user = await OpenAsync();

        await user.SendAsync(new byte[4000], isWhole: false);
        await user.SendAsync(new byte[97]);
        await user.WaitForEndAsync();

        Assert.Equal(WebSocketCloseStatus.MessageTooBig, user.Socket.CloseStatus);
    }

    [Fact]
    public async Task AFullServerRefusesUntilATabClosesOrIsCutOff()
    {
        Start("--Limits:Screens=1");
        using WebUser first = await OpenAsync();
        using var refused = new WebUser();
        Assert.Equal(Full, await refused.ConnectAsync(_server, $"http://{_server}"));

        await first.CloseAsync();
        using WebUser second = await OpenAsync();
        second.Socket.Abort();
        using WebUser third = await OpenAsync();

        StopWithoutComplaint();
    }

    [Fact]
    public async Task ATabThatAnswersNoPingLosesItsScreen()
    {
        Start("--Limits:Screens=1", "--Limits:Ping=00:00:01");

        using WebUser silent = await ConnectAsync();
        using WebUser next = await ConnectAsync();

        StopWithoutComplaint();
    }

    [Fact]
    public async Task ATabThatTakesNoFramesLosesItsScreen()
    {
        Start("--Limits:Screens=1", "--Limits:Stall=00:00:00.5");
        using WebUser stalled = await ConnectAsync();

        // Each "t" paints the whole screen in another theme.
        await stalled.ResizeAsync(150, 500);
        await stalled.TypeAsync(new string('t', 4096));
        using WebUser next = await ConnectAsync();

        StopWithoutComplaint();
    }

    [Fact]
    public async Task ControlCClosesEachTabAndThenTheServer()
    {
        Start();
        using WebUser user = await OpenAsync(), silent = await OpenAsync();

        _process.Send("\u0003");
        await user.WaitForEndAsync();

        Assert.Equal(("The server has stopped.", ""), (user.Socket.CloseStatusDescription, user.Text.Trim()));
        Assert.Equal(new ExitStatus(Code: 0), _process.WaitForExit());
    }

    [Theory]
    [InlineData(false, HttpStatusCode.ServiceUnavailable, "Run \"npm install\" in samples/Web")]
    [InlineData(true, HttpStatusCode.OK, "the page")]
    public async Task ThePageIsServedOnlyWithXtermJs(bool isInstalled, HttpStatusCode status, string text)
    {
        using var files = new ScratchFolder();
        File.WriteAllText(files.PathTo("index.html"), "the page");
        File.WriteAllText(files.PathTo(isInstalled ? "xterm/xterm.mjs" : "other"), "");
        Start($"--webroot={files.PathTo(".")}");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        using var response = await http.GetAsync($"http://{_server}/", TestContext.Current.CancellationToken);

        Assert.Equal(status, response.StatusCode);
        Assert.Contains(text, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
        Assert.Equal(!isInstalled, _process.Output.Contains("npm install", StringComparison.Ordinal));
        Assert.Equal(isInstalled, response.Headers.Contains("Content-Security-Policy"));
    }

    public void Dispose() => _process?.Dispose();

    private void Start(params string[] settings)
    {
        _process = new PtyProcess(
        [
            "dotnet", Repository.AssemblyOf("samples/Web", "Web"), "--urls=http://127.0.0.1:0",
            $"--Limits:Stall={Never}", $"--Limits:Ping={Never}", .. settings,
        ]);
        _process.WaitFor("Now listening on: http://");
        _server = _process.WaitFor("\r");
    }

    private void StopWithoutComplaint()
    {
        _process.Send(Signal.Terminate);
        Assert.Equal(new ExitStatus(Code: 0), _process.WaitForExit());
        Assert.DoesNotContain("Exception", _process.Output, StringComparison.Ordinal);
    }

    /// <summary>Connects as soon as the server has a screen free.</summary>
    private Task<WebUser> ConnectAsync() => RemoteUser.RetryAsync(async () =>
    {
        var user = new WebUser();
        int status = await user.ConnectAsync(_server, $"http://{_server}");
        if (status == Accepted)
        {
            return user;
        }

        user.Dispose();
        Assert.Equal(Full, status);
        return null;
    });

    private async Task<WebUser> OpenAsync()
    {
        WebUser user = await ConnectAsync();
        await user.WaitForAsync("quit");
        return user;
    }
}
