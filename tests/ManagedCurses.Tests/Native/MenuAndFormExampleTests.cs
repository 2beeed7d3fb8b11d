namespace ManagedCurses.Tests.Native;

/// <summary>The seven programs of Debian's ncurses-examples that use menus or forms, beside themselves on ncurses.</summary>
/// <remarks>The keys keep clear of the faults of ncurses that the engine does not copy, such as losing text.</remarks>
public sealed class MenuAndFormExampleTests : IDisposable
{
    private const string Up = "\eOA", Down = "\eOB", Right = "\eOC", Left = "\eOD", Home = "\eOH", End = "\eOF";
    private const string PageDown = "\e[6~";

    // The control keys of the examples' forms.
    private const string NextChoice = "\u0001", PreviousWord = "\u0002", ClearToEnd = "\u0003", NextPage = "\u0006";
    private const string Next = "\u000E", Previous = "\u0010", Leave = "\u0011", Clear = "\u0018", Overlay = "\u001D";

    // In move_field and dup_field, this key is the call that gives the program its name.
    private const string OwnCall = "\u0006";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void DemoMenusMovesMatchesAndCallsItsHooks()
    {
        using SideBySide demo = Start("demo_menus");
        demo.Type("", shows: "-Exit");
        demo.Type(Right, shows: "-Lions");
        demo.Type(Down + Down, shows: "item_init Bears");
        demo.Type("Le", shows: "match Le");
        demo.Type("o", shows: "item_init Leopards");
        demo.Type(End, shows: "key KEY_END");
        demo.Type(Home + Up, shows: "key KEY_UP");
        demo.Type(Left, shows: "-Exit");
        demo.Quit("\n");
    }

    [Fact]
    public void DemoMenusScrollsALongMenu()
    {
        File.WriteAllLines(_folder.PathTo("entries"), Enumerable.Range(1, 60).Select(number => $"entry {number}"));
        using SideBySide demo = Start("demo_menus", _folder.PathTo("entries"));
        demo.Type("", shows: "-Exit");
        demo.Type(Right + string.Concat(Enumerable.Repeat(Down, 25)), shows: "item_init entry 26");
        demo.Type(PageDown, shows: "key KEY_NPAGE");
        demo.Type(string.Concat(Enumerable.Repeat(Up, 22)), shows: "key KEY_UP");
    }

    [Fact]
    public void DemoFormsEditsAndChecksEveryTypeOfField()
    {
        using SideBySide demo = Start("demo_forms");
        demo.Type("", shows: "Defined form edit");
        demo.Type(Leave, shows: "Sample Form Page 1");
        demo.Type("Smith" + Next + "Jo" + Next + "X" + Next, shows: "Field 8/36");
        demo.Type("some words that go on and on, until they have to wrap to the next row", shows: "Cursor: 1,23");
        demo.Type(PreviousWord + ClearToEnd + Up + Overlay + "OVER", shows: "OVER");
        demo.Type(NextPage + Next + Next + Next + NextChoice + NextChoice, shows: "buffer 0:second");
        demo.Type(NextPage + "host7" + Next + "10.0.0.300" + Next + "\b\b9", shows: "10.0.0.39");
        demo.Type(Clear + "10.0.0.3" + NextPage, shows: "Sample Form Page 4");
        demo.Type("42" + Next + "3.14159" + Next + "555-123-4567" + Next, shows: "Field 35/36");
        demo.Type(NextPage, shows: "Sample Form Page 1");
        demo.Quit(Leave);
    }

    [Fact]
    public void DemoFormsGrowsFieldsUpToTheirLimit()
    {
        using SideBySide demo = Start("demo_forms", "-d", "-m", "30", "-j", "3", "-o", "2");
        demo.Type("", shows: "Defined form edit");
        demo.Type(Leave, shows: "(max 30)");
        demo.Type("Abcdefghijklmnopqrstuvwxyz", shows: "stuvwxyz");
        demo.Type(End + "one\rtwo\rthree\rfour\rfive\rsix\rseven\reight", shows: "eight");
    }

    [Fact]
    public void CardfileEditsFormsInPanels()
    {
        File.WriteAllText(_folder.PathTo("cards"), "First card\n\tSome words\nSecond card\n\tNaïve café\nThird\n\tcard\n");
        using SideBySide cards = Start("cardfile", "-c", _folder.PathTo("cards"));
        cards.Type("", shows: "Some words");
        cards.Type("My " + Down + "More: ", shows: "More: Some words");
        cards.Type(Next, shows: "Naïve café");
        cards.Type(Down + Right + Right + "--", shows: "Na--ïve café");
        cards.Type(Previous, shows: "My First card");
    }

    [Fact]
    public void DupFieldEditsAfterDuplicating()
    {
        using SideBySide demo = Start("dup_field");
        demo.Type("", shows: "Sample Form");
        demo.Type("Smith" + OwnCall + Next + "Jo" + OwnCall + Next + "X" + Next + "words", shows: "words");
        demo.Type(Next + Next + "Al", shows: "Al");
        demo.Quit(Leave);
    }

    [Fact]
    public void MoveFieldMovesAFieldWithItsText()
    {
        using SideBySide demo = Start("move_field");
        demo.Type("", shows: "Sample Form");
        demo.Type("Smith" + OwnCall, shows: "Field at [3,0]");
        demo.Type(Down + Right + Right, shows: "Field at [4,2]");
        demo.Type(string.Concat(Enumerable.Repeat(Down, 8)), shows: "Field at [12,2]");
        demo.Type(OwnCall + Next + "Jo", shows: "Jo");
        demo.Quit(Leave);
    }

    [Fact]
    public void FormDriverWTakesWideCharacters()
    {
        using SideBySide demo = Start("form_driver_w");
        demo.Type("", shows: "Value 3:");
        demo.Type("Größe", shows: "Got 101");
        demo.Type(Down + "aé日本", shows: "Got 26412");
        demo.Type(Up, shows: "Got 259");
    }

    // The first screen of this program names the library, and so is not compared.
    [Fact]
    public void NcursesRunsItsMenuTest()
    {
        using SideBySide test = Start("ncurses");
        test.Type("m\n", shows: "-Lions");
        test.Type(Down + "Pl", shows: "-Platypi");
        test.Type(Down + Down + Down, shows: "-Leopards");
        test.Type("\n", shows: "You chose: Leopards");
    }

    [Fact]
    public void NcursesRunsItsFormTest()
    {
        using SideBySide test = Start("ncurses");
        test.Type("r\n", shows: "Password:");
        test.Type("Smith" + Next + "Jo" + Next + "X" + Next + "some words", shows: "some words");
        test.Type(Next + "secret" + Home + Overlay + "Br", shows: "Br");
    }

    private static SideBySide Start(string name, params string[] arguments) =>
        new([Path.Combine(ExampleTests.Folder, name), .. arguments]);
}
