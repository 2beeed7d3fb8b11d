using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Tests.Forms.Differential;

public enum FormTheme
{
    /// <summary>Two fields, and many requests inside them.</summary>
    Editing,

    /// <summary>Many fields on some pages, with hooks and the mouse.</summary>
    Navigation,

    /// <summary>Fields with types, and text that they may accept.</summary>
    Types,

    /// <summary>All of that, with any call at any time.</summary>
    Everything,
}

/// <summary>Writes a random script: windows, fields that do not overlap, a form, and then calls on them.</summary>
internal sealed class FormScriptWriter(FormTheme theme, int seed)
{
    // The fields lie in a grid of boxes, inside a subwindow, inside a frame.
    private const int BoxRows = 3, BoxColumns = 8, Boxes = 4;

    private static readonly string[] Values =
    [
        "", "ab", " a", "A", "abc", "ABD", "b c", "b", "ca", "c", "7", "-12", " 007", "-", "1 2", "+3.14", "2.5", ".", "-.05",
        "1.2.3.4", "256.1.1.1", "1.2.3", "0", "a1",
    ];

    private static readonly string[] Patterns =
        ["^[a-c]+ *$", "b", "^ *[[:digit:]]{1,2} *$", "^(a|b c)", "^[^a]*$", @"(.)\1 ", @"^-?[0-9]+\.?[0-9]* *$"];

    private readonly Random _random = new(seed);
    private readonly List<string> _script = [];
    private int _fields;

    public List<string> Write()
    {
        _script.AddRange(["newwin 1 8 18 1 1", $"derwin 2 1 {2 * BoxRows} {2 * BoxColumns} 1 1"]);
        Sometimes(3, () => $"wbkgd 2 {'.' | Rendition()}");
        Sometimes(5, () => $"wattrset 2 {Rendition()}");
        Sometimes(theme == FormTheme.Everything ? 5 : 0, () => Setting(FormScriptRunner.FieldSlots - 1));
        AddFields();
        _script.Add($"new_form 0 {string.Join(' ', Enumerable.Range(0, _fields))}");
        Sometimes(1.1, () => "set_form_win 0 1");
        Sometimes(1.1, () => "set_form_sub 0 2");
        Sometimes(3, () => $"set_form_opts 0 {Below(4)}");
        Sometimes(theme == FormTheme.Editing ? 4 : 1.2, () => "hooks 0");
        _script.AddRange(["post_form 0", "forms"]);
        for (int calls = 10 + Below(60); calls > 0; calls--)
        {
            _script.AddRange([.. Step(), "forms"]);
            Sometimes(8, () => "show 1");
            Sometimes(8, () => Pick("data_ahead 0", "data_behind 0"));
        }

        return _script;
    }

    private static string Quoted(string text) => "\"" + Uri.EscapeDataString(text);

    private int Below(int limit) => _random.Next(limit);

    private int Between(int least, int most) => _random.Next(least, most + 1);

    private T Pick<T>(params T[] choices) => choices[Below(choices.Length)];

    private void Sometimes(double oneIn, Func<string> call)
    {
        if (oneIn > 0 && _random.NextDouble() * oneIn < 1)
        {
            _script.Add(call());
        }
    }

    private int Rendition() => (Pick(0, 0, 2, 4, 32, 36) << 16) | (Pick(0, 0, 1, 2) << 8);

    private string Words(int most) => string.Concat(Enumerable.Range(0, Below(most + 1)).Select(_ => Letter()));

    private char Letter() => theme == FormTheme.Types ? Pick("abcdA012.-+ ".ToCharArray()) : Pick("abcdefgé   ".ToCharArray());

    private string Text() => Quoted(theme == FormTheme.Types || Below(6) == 0 ? Pick(Values) : Words(Pick(4, 10, 30)));

    private void AddFields()
    {
        _fields = theme is FormTheme.Editing or FormTheme.Types ? 2 : Between(1, FormScriptRunner.FieldSlots - 1);
        var free = new Queue<int>();
        for (int field = 0; field < _fields; field++)
        {
            bool startsPage = free.Count == 0 || (theme != FormTheme.Editing && Below(5) == 0);
            free = startsPage ? new Queue<int>(Enumerable.Range(0, Boxes).OrderBy(_ => _random.Next())) : free;
            AddField(field, free.Dequeue());
            Sometimes(startsPage && field > 0 ? 1 : 0, () => $"set_new_page {field} 1");
            Sometimes(3, () => $"field_opts_off {field} {O_STATIC}");
            Sometimes(theme == FormTheme.Types ? 1 : theme == FormTheme.Everything ? 4 : 0, () => Type(field));
            for (int settings = Below(6); settings > 0; settings--)
            {
                _script.Add(Setting(field));
            }

            Sometimes(1.5, () => $"set_field_buffer {field} 0 {Text()}");
        }
    }

    // A field starts up to one cell into its box, and is one cell smaller than that, so a copy fits into any other box.
    private void AddField(int field, int box)
    {
        string place = $"{(box / 2 * BoxRows) + Pick(0, 0, 1)} {(box % 2 * BoxColumns) + Pick(0, 0, 1)}";
        int rows = Pick(1, 1, BoxRows - 1), columns = theme == FormTheme.Types ? Between(3, 7) : Between(1, BoxColumns - 1);
        _script.Add(field > 0 && Below(5) == 0
            ? $"{Pick("dup_field", "link_field")} {field} {Below(field)} {place}"
            : $"new_field {field} {rows} {columns} {place} {Pick(0, 0, 0, 1, 3)} {Pick(0, 0, 1)}");
        if (!_script[^1].StartsWith("new", StringComparison.Ordinal))
        {
            _script.AddRange([$"type_none {field}", $"field_opts_on {field} {O_STATIC}"]);
        }
    }

    private int Option() => 1 << (theme == FormTheme.Editing ? Between(2, 13) : Pick(0, 1, Below(14), Below(14)));

    private string Setting(int field) => Below(12) switch
    {
        0 or 1 => $"set_field_just {field} {Below(5)}",
        2 => $"set_field_fore {field} {Rendition()}",
        3 => $"set_field_back {field} {Rendition()}",
        4 => $"set_field_pad {field} {Pick('_', '_', ' ', '\t') + 0}",
        5 => $"set_max_field {field} {Pick(Below(6), Below(20))}",
        6 or 7 => $"field_opts_on {field} {Pick(Option(), O_DYNAMIC_JUSTIFY << Below(4))}",
        8 => $"set_field_status {field} {Below(2)}",
        _ => $"field_opts_off {field} {Option()}",
    };

    // libformw accepts some words that are too short, where libform does not.
    private int LeastLength() => Below(2);

    private string Type(int field) => Below(11) switch
    {
        0 => $"type_alpha {field} {LeastLength()}",
        1 => $"type_alnum {field} {LeastLength()}",
        2 or 3 => $"type_enum {field} {Below(2)} {Below(2)}",
        4 => $"type_integer {field} {Between(1, 3)} {Pick(0, -20)} {Pick(0, 10)}",
        5 => $"type_numeric {field} {Between(-1, 3)} {Pick(0, -1)} {Pick(0, 10, 100)}",
        6 => $"type_regexp {field} {Quoted(Pick(Patterns))}",
        7 => Pick($"type_ipv4 {field}", $"type_ipv4 {field}", $"type_none {field}"),
        8 => $"type_own {field} {'a' + 0}",
        9 => $"type_number_or_choice {field} 1",
        _ => $"type_word_or_own {field} {LeastLength()} {'1' + 0}",
    };

    private string Key(int key) => key is > 127 and < 256 ? $"form_driver_w 0 {OK} {key}"
        : Below(8) == 0 ? $"form_driver_w 0 {(key < 256 ? OK : KEY_CODE_YES)} {key}"
        : $"form_driver 0 {key}";

    private string[] Step() => (theme, Below(20)) switch
    {
        (FormTheme.Editing, < 9) or (_, < 3) => [.. Words(4).Select(letter => Key(letter))],
        (FormTheme.Editing, < 19) or (_, < 6) => [Key(Between(REQ_NEXT_CHAR, REQ_VALIDATION))],
        (FormTheme.Editing, _) => [Key(REQ_NEXT_FIELD)],
        (FormTheme.Types, < 11) => [$"set_field_buffer {Below(_fields)} 0 {Text()}", Key(REQ_INS_LINE), Key(REQ_VALIDATION)],
        (FormTheme.Types, < 14) => [Key(REQ_CLR_FIELD), .. Pick(Values).Select(letter => Key(letter)), Key(REQ_VALIDATION)],
        (FormTheme.Types, _) => [Key(Pick(REQ_NEXT_FIELD, REQ_NEXT_PAGE, REQ_VALIDATION, REQ_NEXT_CHOICE, REQ_PREV_CHOICE))],
        (_, 6) => [$"mouse {Below(10)} {Below(20)} {BUTTON1_PRESSED << Below(5)}"],
        (_, 7) => [Pick($"set_current_field 0 {Below(FormScriptRunner.FieldSlots)}", $"set_form_page 0 {Between(-1, 3)}")],
        (FormTheme.Navigation, _) or (_, < 11) => [Key(Between(REQ_NEXT_PAGE, REQ_DOWN_FIELD))],
        (_, 11) => [$"later {AnyCall()}"],
        (_, 12) => ["unpost_form 0", AnyCall(), AnyCall(), "post_form 0"],
        _ => [AnyCall()],
    };

    private string AnyCall()
    {
        int field = Below(FormScriptRunner.FieldSlots), form = Pick(0, 0, 0, 0, 1);
        return Below(20) switch
        {
            < 6 => Setting(field),
            < 9 => $"set_field_buffer {field} {Pick(0, 0, 0, 1, -1)} {Text()}",
            9 => Type(field),
            10 => $"form_driver {form} {Pick(0, '\n', 'a', 127, -1, KEY_LEFT, MAX_COMMAND, REQ_NEXT_CHOICE)}",
            11 => Pick($"set_current_field {form} {field}", $"set_form_page {form} {Below(3)}"),
            12 => Pick($"post_form {form}", $"post_form {form}", $"unpost_form {form}", $"pos_form_cursor {form}"),
            13 => Pick($"free_field {field}", $"move_field {field} 0 -1", $"set_new_page {field} 1", $"free_form {form}"),
            14 => Pick($"set_form_fields {form} {field}", $"set_form_fields {form}", $"new_form 1 {field}"),
            15 => Pick($"set_form_win {form} {Below(4)}", $"set_form_sub {form} {Below(4)}", $"set_form_opts {form} {Below(8)}"),
            16 => Pick($"unfocus_current_field {form}", $"scale_form {form}", "wmove 2 0 0"),
            _ => $"settings {field}",
        };
    }
}
