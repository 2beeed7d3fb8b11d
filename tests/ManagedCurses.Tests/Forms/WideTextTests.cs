using System.Text;
using CsCheck;
using ManagedCurses.Forms;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;
using static ManagedCurses.Tests.Forms.PostedForm;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Forms;

[Collection(nameof(ProcessState))]
public sealed class WideTextTests
{
    [Fact]
    public void RequestsActOnWholeCharacters()
    {
        var form = new PostedForm(NewField(1, 9, "日本e\u0301語"));

        form.Ask(REQ_END_LINE);
        AssertCursor(form.Window, 0, 7);
        form.Ask(REQ_PREV_CHAR, REQ_DEL_PREV, REQ_LEFT_CHAR, REQ_DEL_CHAR);

        Assert.Equal("日語     ", form.Buffer);
        AssertCursor(form.Window, 0, 2);
    }

    [Theory]
    [InlineData("e\u0301x", 2)]
    [InlineData("🇩🇪🇫🇷", 4)]
    [InlineData("👩‍👩‍👧a", 3)]
    [InlineData("❤️a", 3)]
    [InlineData("\u1112\u1161\u11AB", 2)]
    public void TypedCodePointsJoinAsTheyDoInABuffer(string text, int columns)
    {
        var form = new PostedForm(NewField(1, 8));

        Assert.Equal(E_OK, form.Type(text));

        Assert.Equal(text + new string(' ', 8 - columns), form.Buffer);
        Assert.Equal(form.Buffer, field_buffer(NewField(1, 8, text), 0));
        AssertCursor(form.Window, 0, columns);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(O_AUTOSKIP)]
    public void AMarkReachesTheCharacterThatFilledTheField(int off)
    {
        Field first = NewField(1, 2, off: off);
        var form = new PostedForm(first, NewField(1, 2, "ok", top: 1, off: 0));

        form.Type("ae\u0301");

        AssertRows(form.Window, "ae\u0301", "ok");
        Assert.Equal("ae\u0301", first.Text);
    }

    [Fact]
    public void TheDriverTakesTheBytesThatGetchGives()
    {
        var form = new PostedForm(NewField(1, 5));

        form.Ask([0xE6, .. Encoding.UTF8.GetBytes("é日").Select(value => (int)value)]);

        Assert.Equal(E_UNKNOWN_COMMAND, form.Ask(0xFF));
        Assert.Equal("é日  ", form.Buffer);
    }

    [Fact]
    public void AWideCharacterThatDoesNotFitStartsTheNextRowAndAddsNoSpace()
    {
        var form = new PostedForm(NewField(2, 5));

        form.Type("日本語で");

        AssertRows(form.Window, "日本 ", "語で ");
        Assert.Equal("日本語で ", form.Buffer);
        Assert.Equal(E_REQUEST_DENIED, form.Type("す"));
        Assert.Equal(form.Buffer, field_buffer(NewField(2, 5, "日本語です"), 0));
    }

    [Fact]
    public void ASelectorWithNoRoomLeavesTheCharacterBeforeIt()
    {
        var form = new PostedForm(NewField(2, 4, "    日本"));

        Assert.Equal(E_REQUEST_DENIED, form.Type(" a❤️"));

        Assert.Equal(" a❤\n日本", form.Form.Current.Text);
    }

    [Fact]
    public void AScrolledFieldShowsNoHalfOfACharacter()
    {
        var form = new PostedForm(NewField(1, 4, off: O_STATIC));

        form.Type("日本語");

        AssertRows(form.Window, " 語 ");
        Assert.Equal((true, false), (data_behind(form.Form), data_ahead(form.Form)));
    }

    [Fact]
    public void WideTextIsJustifiedByItsColumns()
    {
        Field field = NewField(1, 7, "日本", top: 1);
        Assert.Equal(E_OK, set_field_just(field, JUSTIFY_RIGHT));

        AssertRows(new PostedForm(NewField(1, 1), field).Window, "       ", "   日本");
    }

    [Fact]
    public void AnyTextIsCutIntoWhatACellHolds()
    {
        int[] pieces = ['a', ' ', '#', 0x301, 0x200D, 0xFE0F, 0x20E3, 0x1F3FD, 0x1F469, 0x1F1E9, 0x915, 0x93F, 0x94D,
            0x600, 0x1112, 0x1161, 0xAD, 0x2028, 0x200B, 0x85, 0xD800, 0x65E5];
        Gen.OneOf(pieces).Array[1, 80].Check(
            codePoints =>
            {
                string text = string.Concat(codePoints.Select(each => each == 0xD800 ? "\uD800" : char.ConvertFromUtf32(each)));
                var form = new PostedForm(NewField(2, 5, text, off: O_STATIC));
                form.Type(text);
                AssertWhole(form.Form.Focus.Draft.Sheet);
            },
            count: 300);
    }

    [Fact]
    public void NoRequestOrKeyCutsACharacterAndTypingLosesNone()
    {
        for (int seed = 0; seed < Effort.Scripts / 2; seed++)
        {
            var random = new Random(seed);
            Field field = NewField(random.Next(1, 4), random.Next(1, 8), off: O_BLANK | (random.Next(1 << 10) & ~0xF));
            _ = set_max_field(field, random.Next(12)) | set_field_just(field, random.Next(4))
                | field_opts_on(field, random.Next(16) * O_DYNAMIC_JUSTIFY);
            var form = new PostedForm(field);
            for (int step = 0; step < 100; step++)
            {
                string typed = random.GetItems<string>(["a", " ", "日", "語", "\u0301", "🇩", "\uFE0F", "#"], 1)[0];
                int before = Count(), kind = random.Next(6);
                bool inserts = !form.Form.Focus.Draft.Overwrites;
                if (kind == 0)
                {
                    form.Ask(random.Next(MIN_FORM_COMMAND, MAX_FORM_COMMAND + 1));
                }
                else if (kind == 1)
                {
                    form.Form.Handle(new KeyEvent(random.GetItems(Enum.GetValues<Key>()[..16], 1)[0], (KeyModifiers)(step & 4)));
                }
                else if (kind == 2)
                {
                    form.Form.Handle(new PasteEvent(typed));
                    Assert.True(!inserts || Count() >= before, $"{seed}");
                }
                else if (form.Type(typed) is var result && inserts)
                {
                    Assert.True(Count() == before + (result == E_OK && "a日語".Contains(typed) ? 1 : 0), $"{seed}");
                }

                AssertWhole(form.Form.Focus.Draft.Sheet);
            }

            int Count() => field.Text.Count(character => character is 'a' or '日' or '語');
        }
    }

    private static void AssertWhole(Sheet sheet)
    {
        for (int row = 0; row < sheet.Rows; row++)
        {
            for (int column = 0; column <= sheet.Columns; column++)
            {
                Assert.Equal(
                    column > 0 && sheet[row][column - 1].Width == 2,
                    column < sheet.Columns && sheet[row][column].IsSecondHalf);
            }
        }
    }
}
