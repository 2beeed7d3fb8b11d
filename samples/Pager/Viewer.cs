using System.Text;
using ManagedCurses;

namespace Pager;

/// <summary>The event loop. The pipe's reader and the search run on other threads, and report by posting events.</summary>
internal sealed class Viewer(Screen screen, Source source, Encoding? encoding) : IDisposable
{
    private const int WheelLines = 3;

    private readonly Page _page = new(screen);
    private Document _document = new(source, encoding);
    private long _top;
    private long? _match;
    private bool _followsEnd, _isNotUtf8;
    private int _isGrowthPosted;
    private Search? _search;
    private CancellationTokenSource? _searching;
    private string? _message;

    public void Run()
    {
        screen.CursorVisibility = CursorVisibility.Hidden;
        source.Grew += ReportGrowth;
        for (InputEvent input = new Grown(); Handle(input); input = screen.ReadEvent())
        {
            Paint();
        }
    }

    public void Dispose() => StopSearching();

    private bool Handle(InputEvent input)
    {
        if (input is KeyEvent or MouseEvent)
        {
            StopSearching();
            (_message, _followsEnd) = (null, false);
        }

        switch (input)
        {
            case KeyEvent { Text: "q" } or InputEndedEvent:
                return false;
            case KeyEvent key:
                Press(key);
                break;
            case MouseEvent { Action: MouseAction.WheelUp or MouseAction.WheelDown } wheel:
                Scroll(wheel.Action == MouseAction.WheelUp ? -WheelLines : WheelLines);
                break;
            case Grown:
                Volatile.Write(ref _isGrowthPosted, 0);
                _document = new Document(source, encoding);
                break;
            case Searched result when result.Run == _searching:
                StopSearching();
                Show(result);
                break;
        }

        return true;
    }

    private void Press(KeyEvent key)
    {
        switch (key)
        {
            case { Key: Key.Down or Key.Enter } or { Text: "j" }:
                Scroll(1);
                break;
            case { Key: Key.Up } or { Text: "k" }:
                Scroll(-1);
                break;
            case { Key: Key.PageDown } or { Text: " " or "f" }:
                Scroll(_page.Rows);
                break;
            case { Key: Key.PageUp } or { Text: "b" }:
                Scroll(-_page.Rows);
                break;
            case { Key: Key.Left or Key.Right }:
                _page.Left += (key.Key == Key.Left ? -screen.Columns : screen.Columns) / 2;
                break;
            case { Key: Key.Home } or { Text: "g" }:
                (_top, _match) = (0, null);
                break;
            case { Key: Key.End } or { Text: "G" }:
                (_followsEnd, _match) = (true, null);
                break;
            case { Text: "/" or "?" } when _page.Ask(key.Text) is [_, ..] text:
                _match = null;
                Start(_search = new Search(text, IsBackward: key.Text == "?"));
                break;
            case { Text: "n" or "N" } when _search is not null:
                Start(_search with { IsBackward = _search.IsBackward != (key.Text == "N") });
                break;
        }
    }

    private void Scroll(int count)
    {
        _match = null;
        for (int step = 0; step < Math.Abs(count); step++)
        {
            _top = count > 0 ? _document.Next(_top) : _document.Previous(_top);
        }
    }

    private void Start(Search search)
    {
        long from = _match is not { } match ? _top : search.IsBackward ? match : _document.Next(match);
        var run = _searching = new CancellationTokenSource();
        CancellationToken cancellation = run.Token;
        _message = "Searching; any key stops";
        Task.Run(
            () =>
            {
                try
                {
                    long? line = search.Find(source, encoding, from, cancellation);
                    screen.Post(new Searched(run, line, $"Not found: {search.Text}"));
                }
                catch (IOException error)
                {
                    screen.Post(new Searched(run, null, error.Message));
                }
            },
            cancellation);
    }

    private void Show(Searched result)
    {
        (_document, _message) = (new Document(source, encoding), result.Line is null ? result.Failure : null);
        if (result.Line is { } line)
        {
            (_top, _match) = (line, line);
            _page.Reveal(_document.Line(line), _search!);
        }
    }

    private void StopSearching()
    {
        _searching?.Cancel();
        _searching?.Dispose();
        _searching = null;
    }

    private void Paint()
    {
        long lastPage = _document.End;
        for (int row = 0; row < _page.Rows; row++)
        {
            lastPage = _document.Previous(lastPage);
        }

        _top = _followsEnd ? lastPage : Math.Clamp(_top, _document.Start, lastPage);
        List<string> lines = [];
        long bottom = _top;
        for (; lines.Count < _page.Rows && bottom < _document.End; bottom = _document.Next(bottom))
        {
            lines.Add(_document.Line(bottom));
        }

        if (_searching is null)
        {
            source.Want(_followsEnd ? long.MaxValue : bottom);
        }

        string place = !_document.IsComplete ? $"byte {bottom}"
            : bottom < _document.End ? $"{bottom * 100 / _document.End}%"
            : "end";
        _isNotUtf8 = _isNotUtf8 || _document.IsBadUtf8(0, Document.BlockSize) || _document.IsBadUtf8(_top, bottom);
        string status = _isNotUtf8
            ? $"Not UTF-8: try --encoding  {source.Name}"
            : $"{source.Name}  {_document.Format.Encoding.WebName}";
        _page.Paint(lines, _search, _message ?? source.Failure ?? $"{status}  {place}");
    }

    // A fast pipe must not bury the keys under its events.
    private void ReportGrowth()
    {
        if (Interlocked.Exchange(ref _isGrowthPosted, 1) == 0)
        {
            screen.Post(new Grown());
        }
    }

    private sealed record Grown : InputEvent;

    private sealed record Searched(CancellationTokenSource Run, long? Line, string Failure) : InputEvent;
}
