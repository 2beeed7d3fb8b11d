using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using CsCheck;
using ManagedCurses.Forms;
using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;
using static ManagedCurses.Tests.Forms.PostedForm;

namespace ManagedCurses.Tests.Forms;

[Collection(nameof(ProcessState))]
public sealed partial class FieldTypeTests
{
    // Debian's libform gives the ASCII ones. libformw takes any character.
    [Theory]
    [InlineData("alpha", "aZé日")]
    [InlineData("alnum", "aZ0é日")]
    [InlineData("integer", "0-")]
    [InlineData("numeric", "0-+.")]
    [InlineData("ipv4", "0.")]
    public void ATypeRefusesCharactersAsTheyAreTyped(string type, string accepted)
    {
        Field field = NewField(1, 20);
        Assert.Equal(E_OK, set_field_type(field, Named(type), 0, 0, 0));

        new PostedForm(field).Type("aZ0-+., _é日");

        Assert.Equal(accepted, field.Text);
    }

    [Theory]
    [InlineData("ab", null)]
    [InlineData("e\u0301e\u0301", null)]
    [InlineData(" abc", " abc")]
    [InlineData("हिन्दी", "हिन्दी")]
    public void AWordNeedsItsLeastLength(string text, string? result) => Assert.Equal(result, Checked(text, TYPE_ALPHA, 3));

    [Theory]
    [InlineData("9223372036854775807", "9223372036854775807")]
    [InlineData("-9223372036854775808", "-9223372036854775808")]
    [InlineData("9223372036854775808", null)]
    public void AnIntegerThatOverflowsIsRefused(string text, string? result) =>
        Assert.Equal(result, Checked(text, TYPE_INTEGER, 1, 0, 0));

    [Fact]
    public void ANumberThatItsFieldCannotHoldOncePaddedStaysAsItWasTyped()
    {
        Assert.Equal("7", Checked("7", TYPE_INTEGER, 50, 0, 0));
        Assert.Equal("7", Checked("7", TYPE_INTEGER, int.MaxValue, 0, 0));
    }

    [Theory]
    [InlineData("alpha")]
    [InlineData("integer", 1, 2)]
    [InlineData("integer", 1, 2.5, 3)]
    [InlineData("numeric", 1, "2", 3)]
    [InlineData("regexp", 1)]
    [InlineData("regexp", "(a")]
    [InlineData("regexp", "[z-a]")]
    [InlineData("regexp", "((){9999}a){9999}")]
    [InlineData("regexp", "a?{9999}{9999}")]
    public void ArgumentsThatDoNotSuitTheTypeAreRefused(string type, params object[] arguments)
    {
        Field field = NewField(1, 1);

        Assert.Equal(E_SYSTEM_ERROR, set_field_type(field, Named(type), arguments));
        Assert.Null(field_type(field));
    }

    [Fact]
    public void ZeroStaysZeroWithNoPadding() => Assert.Equal("0", Checked("00", TYPE_INTEGER, 0, 0, 0));

    [Theory]
    [InlineData("^[a😀😁] *$", true)]
    [InlineData("^[^a] *$", true)]
    [InlineData("^. *$", true)]
    [InlineData("^[😁] *$", false)]
    [InlineData("^[^😀] *$", false)]
    public void AnExpressionTakesAnEmojiAsOneCharacter(string pattern, bool isValid) =>
        Assert.Equal(isValid, Checked("😀", TYPE_REGEXP, pattern) is not null);

    [Fact]
    public void AnExpressionThatWouldTakeForeverFails() =>
        Assert.Null(Checked(new string('a', 39), TYPE_REGEXP, @"^((a*)*\2)*b"));

    [Fact]
    public void ExpressionsMeanWhatTheyDoToTheCLibrary()
    {
        Tools.Require(OperatingSystem.IsLinux(), "glibc's regcomp");
        string[] tokens = [.. @"a b 1 - . * + ? | ( ) ^ $ {2} {1,} {,2} { } [ab] [^a] []a] [a-] [\d] [[:digit:]] [[:alpha:]_]
            [[.a.]-c] [ ] \. \w \d \< \> \b \\ # (a|b) (?:a)".Split((char[])null, StringSplitOptions.RemoveEmptyEntries), " "];
        string[] texts = ["", "a", "ab ", "b1", "aa-d", "]\\", "a.#  ", "1 a"];
        Gen.OneOf(tokens).Array[1, 5].Select(string.Concat).Check(
            pattern =>
            {
                byte[] compiled = GC.AllocateArray<byte>(256, pinned: true);
                bool isValid = regcomp(compiled, pattern, flags: 1) == 0;
                string translated = PosixPattern.Translate(pattern);
                Assert.Equal(isValid, PatternRule.Read(new BoxedArguments([pattern])) is not null);
                foreach (string text in isValid ? texts : [])
                {
                    Assert.True((regexec(compiled, text, 0, 0, 0) == 0) == Regex.IsMatch(text, translated), $"On '{text}'");
                }

                regfree(compiled);
            },
            count: Effort.Scripts * 2);
    }

    [Fact]
    public void ATypeCannotBeFreedWhileAFieldOrALinkHasIt()
    {
        FieldType own = new_fieldtype((_, _) => true, null), linked = link_fieldtype(own, TYPE_IPV4);
        Field field = NewField(1, 1);
        Assert.Equal(E_OK, set_field_type(field, linked));

        Assert.Equal([E_CONNECTED, E_CONNECTED, E_CONNECTED], new[] { own, linked, TYPE_IPV4 }.Select(free_fieldtype));
        Assert.Equal(E_OK, free_field(field) | free_fieldtype(linked) | free_fieldtype(own));
        Assert.Equal((E_BAD_ARGUMENT, E_BAD_ARGUMENT), (free_fieldtype(own), set_field_type(NewField(1, 1), own)));
    }

    [Fact]
    public void LinkingEndsAtAThousandTypes()
    {
        FieldType type = TYPE_IPV4;
        int doublings = 0;

        while ((type = link_fieldtype(type, type)) is not null && doublings < 20)
        {
            doublings++;
        }

        Assert.Equal(9, doublings);
    }

    private static FieldType Named(string name) =>
        (FieldType)typeof(CursesForms).GetProperty($"TYPE_{name.ToUpperInvariant()}").GetValue(null);

    private static string Checked(string text, FieldType type, params object[] arguments)
    {
        Field field = NewField(1, 40, text, off: O_PASSOK);
        Assert.Equal(E_OK, set_field_type(field, type, arguments));
        return new PostedForm(field).Buffer?.TrimEnd();
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int regcomp([In, Out] byte[] compiled, string pattern, int flags);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int regexec([In, Out] byte[] compiled, string text, nint count, nint matches, int flags);

    [LibraryImport("libc")]
    private static partial void regfree([In, Out] byte[] compiled);
}
