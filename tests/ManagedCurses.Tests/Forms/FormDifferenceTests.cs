using ManagedCurses.Forms;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;
using static ManagedCurses.Tests.Forms.PostedForm;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Forms;

/// <summary>What the form library does where ncurses crashes, loses text, or shows what a field does not hold.</summary>
[Collection(nameof(ProcessState))]
public sealed class FormDifferenceTests
{
    private const int Growing = O_STATIC | O_AUTOSKIP | O_BLANK;

    [Fact]
    public void ACopyHasABufferATypeAndRoomToGrow()
    {
        Field original = NewField(1, 3, "12", off: Growing);
        Assert.Equal(E_OK, set_field_type(original, link_fieldtype(TYPE_INTEGER, TYPE_ALPHA), 0, 0, 0, 1));
        Field duplicate = dup_field(original, 0, 0), link = link_field(original, 1, 0);
        var form = new PostedForm(duplicate, link);

        form.Type("9876");
        Assert.Equal("987612", form.Buffer);
        form.Ask(REQ_NEXT_FIELD);
        form.Type("345");

        Assert.Equal(("34512 ", "34512 "), (form.Buffer, field_buffer(original, 0)));
    }

    [Fact]
    public void DeletingAWordKeepsTheWordsAfterIt()
    {
        var form = new PostedForm(NewField(1, 12, "one two  six"));

        form.Ask(REQ_NEXT_WORD, REQ_NEXT_CHAR, REQ_DEL_WORD);

        Assert.Equal("one six     ", form.Buffer);
        AssertCursor(form.Window, 0, 4);
    }

    [Fact]
    public void ThePadCharacterCanBeTyped()
    {
        Field field = NewField(1, 6);
        Assert.Equal(E_OK, set_field_pad(field, '_'));
        var form = new PostedForm(field);

        form.Type("a_b c");

        Assert.Equal("a_b c ", form.Buffer);
        AssertRows(form.Window, "a_b_c_");
    }

    [Fact]
    public void DrawingOverTheCurrentFieldDoesNotChangeItsText()
    {
        var form = new PostedForm(NewField(1, 4));
        form.Type("ab");

        form.Window.Write(0, 0, "###");
        form.Type("c");

        Assert.Equal("abc ", form.Buffer);
        AssertRows(form.Window, "abc ");
    }

    [Theory]
    [InlineData(1, "a\nb\r\nc\b", "a b c^H ")]
    [InlineData(3, "a\r\n\nb", "a               b       ")]
    [InlineData(3, "12345678\nb", "12345678b               ")]
    [InlineData(1, "\e[2J", "^[[2J   ")]
    public void ControlCharactersInABufferLoseNothing(int rows, string text, string buffer) =>
        Assert.Equal(buffer, field_buffer(NewField(rows, 8, text), 0));

    [Fact]
    public void TheFirstEditOfARowThatMakesAFieldGrowIsKept()
    {
        var form = new PostedForm(NewField(2, 4, "abcde f", off: Growing));

        form.Ask(REQ_END_FIELD);
        form.Type("g");

        Assert.Equal("abcd\ne\nfg", form.Form.Current.Text);
        AssertRows(form.Window, "e   ", "fg  ");
    }

    [Fact]
    public void WrappingMovesAWordThatFillsARowAsAWhole()
    {
        var form = new PostedForm(NewField(4, 4, "a b wxyz"));

        form.Ask(REQ_END_LINE);
        form.Type("c");

        AssertRows(form.Window, "a   ", "bc  ", "wxyz", "    ");
    }

    [Fact]
    public void ANewLineDoesNotChangeAFieldThatCannotBeEdited()
    {
        var form = new PostedForm(NewField(2, 4, "abc", off: O_EDIT));

        Assert.Equal(E_REQUEST_DENIED, form.Ask(REQ_NEXT_CHAR, REQ_NEW_LINE));
        Assert.Equal("abc     ", form.Buffer);
    }

    [Fact]
    public void AClickOnAnotherFieldChecksAndKeepsTheEdits()
    {
        using var screen = new ClassicScreen(2, 4);
        Field first = NewField(1, 4), second = NewField(1, 4, top: 1);
        Form form = new_form([first, second]);
        Assert.Equal(E_OK, set_field_type(first, TYPE_ALPHA, 2) | post_form(form) | form_driver(form, 'a'));

        Assert.Equal(E_INVALID_FIELD, ClickSecondRow());
        Assert.Equal(E_OK, form_driver(form, 'b') | ClickSecondRow());

        Assert.Equal((second, "ab  "), (current_field(form), field_buffer(first, 0)));

        int ClickSecondRow()
        {
            mousemask(ALL_MOUSE_EVENTS);
            Assert.Equal(OK, ungetmouse(new MEVENT { y = 1, bstate = BUTTON1_CLICKED }));
            return form_driver(form, getch());
        }
    }

    [Fact]
    public void TakingTheFocusAwayKeepsTheEditsAndLeavesAFormThatWorks()
    {
        Field field = NewField(1, 4);
        var form = new PostedForm(field);
        form.Type("ab");

        Assert.Equal(E_OK, unfocus_current_field(form.Form));

        Assert.Equal(("ab  ", E_NOT_CONNECTED, false), (field_buffer(field, 0), form.Type("c"), data_ahead(form.Form)));
        Assert.Equal(E_OK, set_current_field(form.Form, field) | form.Type("c"));
        Assert.Equal("cab ", form.Buffer);
    }

    [Fact]
    public void TheWideDriverStaysAtTheEdgeToo()
    {
        Field field = NewField(1, 3, off: Growing);
        Assert.Equal(E_OK, field_opts_on(field, O_EDGE_INSERT_STAY));
        var form = new PostedForm(field, NewField(1, 4, top: 1));

        form.Type("abc");

        AssertRows(form.Window, "abc ", "    ");
        AssertCursor(form.Window, 0, 3);
    }

    [Fact]
    public void AnInvisibleFieldShowsNothing()
    {
        var form = new PostedForm(NewField(1, 4, off: O_VISIBLE));

        Assert.Equal(E_OK, form.Type("ab"));

        AssertRows(form.Window, "    ");
    }

    [Fact]
    public void TheCurrentFieldAlwaysShowsThePartWithTheCaret()
    {
        var form = new PostedForm(NewField(2, 2, "aabbccdd", off: Growing));

        form.Ask(REQ_END_FIELD, REQ_NEXT_FIELD);

        AssertRows(form.Window, "aa", "bb");
    }

    [Theory]
    [InlineData(1, "ab", 3, "ab ")]
    [InlineData(1, "abcd", 2, "abcd")]
    [InlineData(3, "ab", 2, "ab        ")]
    public void AnInputLimitShrinksAFieldButCutsNoText(int rows, string text, int limit, string buffer)
    {
        Field field = NewField(rows, 5, text);

        Assert.Equal(E_OK, field_opts_on(field, O_INPUT_LIMIT) | set_max_field(field, limit));

        Assert.Equal(buffer, new PostedForm(field).Buffer);
    }
}
