using ManagedCurses.Forms;
using static ManagedCurses.Forms.CursesForms;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Forms;

/// <summary>A form in the object API, driven by what a terminal sends.</summary>
public sealed class FormTests : IDisposable
{
    private const string Up = "\e[A", Down = "\e[B", Right = "\e[C", Left = "\e[D", Home = "\e[H", End = "\e[F";
    private const string Delete = "\e[3~", Backspace = "\x7f", BackTab = "\e[Z", PageDown = "\e[6~";

    private readonly Headless _host = new(rows: 4, columns: 8);
    private readonly Field _name = new(1, 6, 0, 2);
    private readonly Field _notes = new(3, 8, 1, 0);
    private readonly Form _form;

    public FormTests()
    {
        _form = new Form(_name, _notes);
        Assert.True(_form.Post(_host.Root));
    }

    public void Dispose() => _host.Dispose();

    [Fact]
    public void TypingFillsTheFieldsAndTabGoesRound()
    {
        Send($"Ada Lovelace\tone two three\rend{BackTab}!");

        Assert.Equal(("Ada Lovelace!", "one two\nthree\nend"), (_name.Text, _notes.Text));
        AssertRows(_host.Root, "  lace! ", "one two ", "three   ", "end     ");
        AssertCursor(_host.Root, 0, 7);
    }

    [Theory]
    [InlineData($"abc{Left}{Left}{Backspace}{Delete}", "c")]
    [InlineData($"abc{Home}{Backspace}{Left}X{End}{Right}{Right}Y", "XabcY")]
    [InlineData("one two \x17X", "one X")]
    [InlineData($"one two{Left}{Left}\e[1;5DX\e[1;5CY", "one XtwoY")]
    [InlineData($"abcd{Left}\x15", "d")]
    [InlineData($"abcd{Left}{Left}\x0b", "ab")]
    [InlineData($"a日e\u0301{Backspace}{Left}{Delete}b", "ab")]
    public void KeysEditOneRow(string keys, string text)
    {
        Send(keys);

        Assert.Equal(text, _name.Text);
    }

    [Theory]
    [InlineData($"ab\rcd{Home}{Backspace}X", "abXcd")]
    [InlineData($"ab\rcd{Up}{Delete}X", "abXcd")]
    [InlineData($"a\rlong{Up}X{Right}Y{Left}{Left}Z", "aXZ\nYlong")]
    [InlineData($"\rab{Up}X{Down}Y", "X\naYb")]
    [InlineData($"abcde\rfghij{Home}{Backspace}X", "abcdeX\nfghij")]
    [InlineData($"abcdefghxy{Up}{End}{Backspace}", "abcdefg\nxy")]
    [InlineData($"abcdefghxy{Up}{End}\rZ", "abcdefgh\nZ\nxy")]
    [InlineData($"abcdefghxy{Up}{End}Z", "abcdefgh\nZxy")]
    [InlineData($"abcdefgh\rxy{Up}{Backspace}", "abcdefgh\nxy")]
    [InlineData($"ab\r\r{Up}{Down}X", "ab\n\nX")]
    [InlineData($"abcdefghijklmnopq{Up}{Up}{Home}XY", "XYabcdef\nghijklmn\nopq")]
    [InlineData($"今日は天気{Up}{Home}雨", "雨今日は\n天気")]
    public void KeysEditSeveralRows(string keys, string text)
    {
        Send($"\t{keys}");

        Assert.Equal(text, _notes.Text);
    }

    [Theory]
    [InlineData("Please leave the parcel with the neighbour at number two.", "Ring the bell twice and then wait for a minute. ")]
    [InlineData("end", "https://example.com/a/long/way/down")]
    [InlineData("今日は天気がいいので散歩に行きます", "明日はa雨が降る🇯🇵でしょう")]
    public void AGrowingFieldTakesAnyTextBeforeItsOwn(string text, string typed)
    {
        for (int columns = 3; columns <= 40; columns++)
        {
            var field = new Field(2, columns, 0, 0) { Text = text };
            var form = new Form(field);
            form.Post(Blank(2, columns));

            form.Handle(new KeyEvent(Key.Home, KeyModifiers.Control));
            form.Handle(new PasteEvent(typed));

            Assert.Equal((typed + text).Replace(" ", ""), string.Concat(field.Text.Split()));
        }
    }

    [Fact]
    public void SettingTheTextWrapsWords()
    {
        _notes.Text = "the lazy foxes sleep\n  in 1234567890";

        Assert.Equal("the lazy\nfoxes\nsleep\n  in\n12345678\n90", _notes.Text);
    }

    [Fact]
    public void APasteIsRefusedWholeIfTheTypeRefusesACharacter()
    {
        Assert.Equal(0, set_field_type(_name, TYPE_INTEGER, 0, 0, 0));

        _form.Handle(new PasteEvent("12.50"));
        _form.Handle(new PasteEvent("7\n"));
        Assert.True(_form.Validate());
        Send("3\t");
        _form.Handle(new PasteEvent("abcdefgh\nx"));

        Assert.Equal(("73", true, "abcdefgh\nx"), (_name.Text, field_status(_name), _notes.Text));
    }

    [Fact]
    public void ArrowsLeaveAFieldAtItsEdges()
    {
        Send($"{Down}a\rb{Up}{Up}x");

        Assert.Equal(("x", "a\nb"), (_name.Text, _notes.Text));
    }

    [Fact]
    public void BackspaceTakesTheLastCharacterOfAFullField()
    {
        Assert.Equal(0, set_max_field(_name, 6));
        Assert.Equal(0, set_field_type(_name, TYPE_REGEXP, "^[0-9]*$"));

        Send($"1234567{Backspace}X\t{Backspace}X{Home}{End}{Backspace}Y");

        Assert.Equal("12345Y", _name.Text);
    }

    [Fact]
    public void ALimitMayBeSetWhileTheFieldHasScrolledPastIt()
    {
        Send($"ab{new string(' ', 20)}");

        Assert.Equal(0, set_max_field(_name, 3));
        _name.Style = With(TextAttributes.Bold);
        Send($"{Home}{End}cd");

        Assert.Equal(("abc", "  abc   "), (_name.Text, _host.Root.GetText(0)));
    }

    [Fact]
    public void EnterInOneRowAndOtherEventsAreThePrograms() => Assert.DoesNotContain(
        [new KeyEvent(Key.Enter), new KeyEvent(Key.Escape), new KeyEvent(Key.F1), new MouseEvent(0, 0, MouseAction.Press),
            (InputEvent)new KeyEvent(Key.Character, KeyModifiers.Control, "s")],
        _form.Handle);

    [Fact]
    public void APasteStaysInItsFieldAsText()
    {
        Assert.Equal(0, field_opts_on(_notes, O_AUTOSKIP | O_STATIC));

        _form.Handle(new PasteEvent("a\tb\r\nc\e"));
        Send("\t");
        _form.Handle(new PasteEvent("1\r", IsFinal: false));
        _form.Handle(new PasteEvent("\n2\n3\n4", IsFinal: false));
        _form.Handle(new PasteEvent("5"));
        _form.Handle(new PasteEvent("6"));

        Assert.Equal(("a b c", "1\n2\n36"), (_name.Text, _notes.Text));
    }

    [Fact]
    public void ALongPasteIsKeptWhole()
    {
        string text = string.Join(' ', Enumerable.Range(0, 20_000));

        Send("\t");
        _form.Handle(new PasteEvent(text));

        Assert.Equal(text.Split(), _notes.Text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void AClickPlacesTheCaretAndTheWheelScrolls()
    {
        _notes.Text = "abc\nd\ne\nf";

        Assert.True(_form.Handle(new MouseEvent(1, 1, MouseAction.Press, MouseButton.Left)));
        Send("X");
        Assert.True(_form.Handle(new MouseEvent(2, 7, MouseAction.Press, MouseButton.Left)));
        Send("Y");
        Assert.True(_form.Handle(new MouseEvent(2, 7, MouseAction.WheelDown)));

        Assert.Equal("aXbc\ndY\ne\nf", _notes.Text);
        AssertRows(_host.Root, "        ", "dY      ", "e       ", "f       ");
    }

    [Fact]
    public void AFieldWithInvalidTextCannotBeLeft()
    {
        Assert.Equal(0, set_field_type(_name, TYPE_INTEGER, 0, 1, 99));

        Send("1x00\t");
        _form.Handle(new MouseEvent(1, 1, MouseAction.Press, MouseButton.Left));
        _form.Current = _notes;

        Assert.Equal((_name, "100"), (_form.Current, _name.Text));
    }

    [Fact]
    public void ValidatingChecksTheFieldsThatWereNeverVisited()
    {
        Assert.Equal(0, set_field_type(_notes, TYPE_ENUM, "red green".Split(), false, false) | field_opts_off(_notes, O_NULLOK));

        Assert.False(_form.Validate());
        Assert.Same(_notes, _form.Current);
        Send("g");

        Assert.True(_form.Validate());
        Assert.Equal("green", _notes.Text);
        Send("\x0e");
        Assert.Equal("red", _notes.Text);
    }

    [Fact]
    public void PostingAgainKeepsTheTextAndTheCaret()
    {
        Send($"abc{Left}");
        Window small = _host.Screen.CreateWindow(2, 2), other = _host.Screen.CreateWindow(4, 8);

        Assert.False(_form.Post(small));
        Assert.False(_form.Handle(new KeyEvent(Key.Tab)));
        Assert.True(_form.Post(other));
        Send("X");

        Assert.Equal(("  abXc  ", "        "), (other.GetText(0), _host.Root.GetText(0)));
    }

    [Fact]
    public void PostingAgainLeavesAFieldThatWasHidden()
    {
        _form.Unpost();
        Assert.Equal(0, field_opts_off(_name, O_VISIBLE));

        _form.Post(_host.Root);

        Assert.Same(_notes, _form.Current);
    }

    [Fact]
    public void PageDownTurnsThePage()
    {
        Field first = new(1, 4, 0, 0) { Text = "one" }, second = new(1, 4, 0, 0) { Text = "two" };
        Assert.Equal(0, set_new_page(second, true));
        var form = new Form(first, second);
        form.Post(_host.Root);

        _host.Answer($"{PageDown}!").ForEach(input => form.Handle(input));

        Assert.Equal("wo!     ", _host.Root.GetText(0));
    }

    [Fact]
    public void StylesCombineWithTheFieldsBackgroundAndNeedNoPairs()
    {
        _name.Text = "a";
        _name.Style = Colors(Color.Rgb(1, 2, 3), attributes: TextAttributes.Bold);
        _name.Background = new Cell('·', Colors(Color.Red, Color.Rgb(4, 5, 6)));

        Assert.Equal(new Cell('a', Colors(Color.Rgb(1, 2, 3), Color.Rgb(4, 5, 6), TextAttributes.Bold)), _host.Root[0, 2]);
        Assert.Equal(_name.Background, _host.Root[0, 3]);
    }

    [Fact]
    public void OnlyTheFieldsAreTheFormsAndTheyShowTheWindowsColours()
    {
        _host.Root.SetBackground(new Cell('.', Colors(Color.White, Color.Blue)));
        _host.Root.Write(0, 0, "N:");

        _form.Post(_host.Root);
        Assert.Equal(new Cell(' ', Colors(Color.White, Color.Blue, TextAttributes.Underline)), _host.Root[0, 2]);
        _form.Unpost();

        AssertRows(_host.Root, "N:......", "........", "........", "........");
    }

    [Fact]
    public void ProgrammingErrorsThrow()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Field(0, 1, 0, 0));
        Assert.Throws<ArgumentException>(() => new Form(_name));
        Assert.Throws<ArgumentException>(() => new Form());
        Assert.Throws<ArgumentException>(() => _form.Current = new Field(1, 1, 0, 0));
        Assert.Throws<ArgumentException>(() => _name.Background = new Cell('日'));
        Assert.Throws<ArgumentNullException>(() => _name.Text = null);
        Assert.Equal(0, set_field_term(_form, form => form.Unpost()));
        Assert.Throws<InvalidOperationException>(() => _form.Handle(new KeyEvent(Key.Tab)));
    }

    private void Send(string keys) => Assert.All(_host.Answer(keys), input => Assert.True(_form.Handle(input)));
}
