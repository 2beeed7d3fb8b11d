using System.Reflection;
using System.Text.RegularExpressions;
using ManagedCurses.Forms;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;
using static ManagedCurses.Tests.Forms.PostedForm;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Forms;

[Collection(nameof(ProcessState))]
public sealed class CursesFormsTests
{
    [Fact]
    public void EveryNameOfFormHIsThereWithItsValue()
    {
        Tools.Require(File.Exists("/usr/include/form.h"), "the headers of ncurses (libncurses-dev)");
        string header = File.ReadAllText("/usr/include/form.h") + File.ReadAllText("/usr/include/eti.h");
        MatchCollection functions = Regex.Matches(header, @"extern FORM_EXPORT\w*\(.*?\)\s+(?!NCURSES)(\w+)");
        MatchCollection constants = Regex.Matches(header, @"define\s+(\w+)\s+\((KEY_MAX \+ )?(0x)?(-?\w+?)U?\)");

        Assert.Equal((82, 95), (functions.Count, constants.Count));
        Assert.All(functions, match => Assert.NotEmpty(typeof(CursesForms).GetMember(match.Groups[1].Value)));
        Assert.All(constants.Select(match => match.Groups), groups => Assert.Equal(
            Convert.ToInt32(groups[4].Value, groups[3].Success ? 16 : 10) + (groups[2].Success ? KEY_MAX : 0),
            (typeof(CursesForms).GetField(groups[1].Value) ?? typeof(Curses).GetField(groups[1].Value)).GetValue(null)));
        Assert.All(
            typeof(CursesForms).GetFields().Where(field => field.Name.StartsWith("REQ_", StringComparison.Ordinal)),
            request => Assert.Equal(
                (request.Name[4..], (int)request.GetValue(null)),
                (form_request_name((int)request.GetValue(null)), form_request_by_name(request.Name[4..].ToLowerInvariant()))));
    }

    [Fact]
    public void NoCallThrowsForWhatIsNullOrFreed()
    {
        Field field = NewField(1, 1);
        Form form = new_form(null);
        Assert.Equal(E_OK, free_field(field) | free_form(form));

        foreach (MethodInfo method in typeof(CursesForms).GetMethods().Where(method => method.Name is not "set_field_type"))
        {
            Type first = method.GetParameters().FirstOrDefault()?.ParameterType;
            object[] arguments = new object[method.GetParameters().Length];
            if (first == typeof(Field) || first == typeof(Form))
            {
                arguments[0] = first == typeof(Field) ? field : form;
                object result = method.Invoke(null, arguments);
                Assert.True(!method.Name.StartsWith("set_", StringComparison.Ordinal) || result is E_BAD_ARGUMENT, method.Name);
            }
        }

        Assert.All(
            [post_form(null), free_form(null), form_driver(null, 'a'), free_field(null), set_field_buffer(null, 0, "")],
            result => Assert.Equal(E_BAD_ARGUMENT, result));
        Assert.Null(new_form([field]));
    }

    [Fact]
    public void WhatIsPostedOrConnectedCannotBeFreedOrShared()
    {
        Field field = NewField(1, 1), twice = NewField(1, 1);
        Form form = new PostedForm(field).Form;

        Assert.Equal((E_POSTED, E_CONNECTED, E_POSTED), (free_form(form), free_field(field), set_form_fields(form, null)));
        Assert.Null(new_form([field]));
        Assert.Null(new_form([twice, twice]));
        Assert.Equal(E_OK, unpost_form(form) | free_form(form) | free_field(field) | free_field(twice));
    }

    [Fact]
    public void AFormKeepsItsFieldsWhenNewOnesAreRefused()
    {
        Field own = NewField(1, 1), free = NewField(1, 1), taken = NewField(1, 1);
        Form form = new_form([own]), other = new_form([taken]);

        Assert.Equal(E_CONNECTED, set_form_fields(form, [free, taken]));

        Assert.Equal([own], form_fields(form));
        Assert.Equal([taken], form_fields(other));
        Assert.Equal(ERR, field_index(free));
    }

    [Fact]
    public void WhatIsDrawnOverAFieldStaysUntilThatIsEdited()
    {
        var form = new PostedForm(NewField(1, 4), NewField(1, 4, top: 1));
        form.Window.Write(0, 0, "[ok][no]");

        form.Ask(REQ_NEXT_FIELD, REQ_END_LINE, REQ_VALIDATION);
        AssertRows(form.Window, "[ok]", "[no]");
        form.Type("a");

        AssertRows(form.Window, "[ok]", "a   ");
    }

    [Fact]
    public void LeavingAFieldDoesNotUndoWhatItsLinkHasSaved()
    {
        Field field = NewField(1, 4), link = link_field(field, 0, 0);
        PostedForm one = new(field, NewField(1, 4, top: 1)), other = new(link);

        other.Type("ab");
        other.Ask(REQ_END_LINE);
        one.Ask(REQ_NEXT_FIELD);

        Assert.Equal("ab  ", other.Buffer);
    }

    [Fact]
    public void ACharacterThatCannotBeWrappedIsNoChange()
    {
        Field field = NewField(2, 4, "a b wxyz");
        var form = new PostedForm(field);
        Assert.Equal(E_OK, set_field_status(field, false) | form.Ask(REQ_END_LINE));

        Assert.Equal(E_REQUEST_DENIED, form.Type("c"));

        Assert.Equal(("a b wxyz", false), (form.Buffer, field_status(field)));
    }

    [Fact]
    public void AFormNeedsRoomAndSurvivesLosingIt()
    {
        Window window = OpenScreen(5, 9).CreateWindow(1, 4);
        Form form = new_form([NewField(2, 4, "ab")]);
        Assert.Equal(E_OK, set_form_sub(form, window));
        Assert.Equal(E_NO_ROOM, post_form(form));
        window.Resize(2, 4);
        Assert.Equal(E_OK, post_form(form));

        window.Resize(1, 2);
        Assert.Equal(E_OK, form_driver(form, 'x'));
        AssertRows(window, "xa");
        Assert.Equal(OK, delwin(window));

        Assert.Equal(E_OK, form_driver(form, 'y') | form_driver(form, REQ_NEXT_PAGE) | unpost_form(form));
        Assert.Equal(("xyab    ", E_NO_ROOM), (field_buffer(current_field(form), 0), post_form(form)));
    }

    [Fact]
    public void AHookOrACheckCannotMoveTheFocusOrEndTheForm()
    {
        Field first = NewField(1, 2, "a", off: O_PASSOK), second = NewField(1, 2, top: 1);
        Form form = new PostedForm(first, second).Form;
        List<int> results = [];
        Assert.Equal(E_OK, set_field_type(first, new_fieldtype((_, _) => Meddle(), null)) | set_field_term(form, _ => Meddle()));

        Assert.Equal(E_OK, form_driver(form, REQ_NEXT_FIELD));

        Assert.Equal(Enumerable.Repeat(E_BAD_STATE, 14), results);
        Assert.Same(second, current_field(form));

        bool Meddle()
        {
            results.AddRange(
                form_driver(form, REQ_VALIDATION), form_driver(form, REQ_NEXT_FIELD), form_driver(form, 'a'), unpost_form(form),
                set_current_field(form, second), set_form_page(form, 0), unfocus_current_field(form));
            return true;
        }
    }

    [Fact]
    public void AFormWorksOnAfterAHookHasThrown()
    {
        var form = new PostedForm(NewField(1, 2));
        Assert.Equal(E_OK, set_field_term(form.Form, _ => throw new FormatException()));

        Assert.Throws<FormatException>(() => form.Ask(REQ_NEXT_FIELD));

        Assert.Equal(E_OK, form.Type("a"));
    }

    [Theory]
    [InlineData(1, 7, 7)]
    [InlineData(2, 5, 15)]
    [InlineData(1, 0, short.MaxValue)]
    public void AGrowingFieldStopsAtItsLimitAndKeepsItsText(int rows, int limit, int capacity)
    {
        Field field = NewField(rows, 3, off: O_STATIC | O_AUTOSKIP | O_BLANK);
        string text = string.Concat(Enumerable.Range(0, capacity).Select(index => (char)('a' + (index % 26))));
        Assert.Equal(E_OK, set_max_field(field, limit));
        var form = new PostedForm(field);
        field.Text = text[..^4];

        Assert.Equal(E_OK, form.Type(text[^4..]));

        Assert.Equal(E_REQUEST_DENIED, form.Type("!"));
        Assert.All([REQ_INS_CHAR, REQ_INS_LINE], request => Assert.Equal(E_REQUEST_DENIED, form.Ask(REQ_BEG_FIELD, request)));
        Assert.Equal(text, form.Buffer);
    }

    [Theory]
    [InlineData(0, 1, 0, 0, 0)]
    [InlineData(1, 32768, 0, 0, 0)]
    [InlineData(1, 1, -1, 0, 0)]
    [InlineData(1, 1, int.MaxValue, 0, 0)]
    [InlineData(1, 1, 0, int.MaxValue, 0)]
    [InlineData(1, 1, 0, 0, int.MaxValue)]
    [InlineData(8001, 8000, 0, 0, 0)]
    [InlineData(1000, 1000, 0, 0, 64)]
    public void AFieldPastTheLimitsIsRefused(int rows, int columns, int top, int offscreen, int buffers) =>
        Assert.Null(new_field(rows, columns, top, 0, offscreen, buffers));

    [Fact]
    public void RefreshingTheFrameShowsTheFieldAndItsCursor()
    {
        Screen screen = OpenScreen(3, 6);
        Window frame = screen.CreateWindow(3, 6);
        Form form = new_form([NewField(1, 4)]);
        Assert.Equal(E_OK, set_form_sub(form, derwin(frame, 1, 4, 1, 1)) | post_form(form));
        frame.Refresh();

        Assert.Equal(E_OK, form_driver(form, 'a'));
        frame.Refresh();

        Assert.Equal(" a", screen.Snapshot().ToString().Split('\n')[1].TrimEnd());
        AssertCursor(frame, 1, 2);
    }

    [Fact]
    public void RequestsAllocateNothing()
    {
        Form form = new PostedForm(NewField(2, 6, "é 日"), NewField(1, 6, top: 2)).Form;

        long[] allocated = [.. Enumerable.Range(0, 3).Select(round =>
        {
            // The first use of a cluster allocates its text, so each round starts alike.
            Array.ForEach(form_fields(form), field => field.Text = "");
            _ = form_driver(form, REQ_INS_MODE) + form_driver(form, REQ_FIRST_FIELD);
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int request = MIN_FORM_COMMAND; request <= MAX_FORM_COMMAND; request++)
            {
                _ = form_driver(form, 'a') + form_driver(form, ' ') + form_driver_w(form, OK, '日')
                    + form_driver_w(form, OK, 0x301) + form_driver(form, request);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        })];

        Assert.Equal(0, allocated.Min());
    }
}
