// An MSBuild task, compiled for .NET Standard 2.0 when it is needed. For each name of symbols.txt it writes:
//
//   Exports.g.cs   an entry point that converts the arguments, forwards, and lets no exception out
//   exports.g.c    the exported symbol, which keeps signal handlers from entering a call that is under way
//   exports.map    the symbol's version
//
// A name forwards to the method of that name in Calls; else, as a mv, stdscr or _sp variant, to the call that it is a
// variant of; else to the method in Curses, CursesMenus or CursesForms. What is left must be defined in C, or linking fails.
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

public sealed class GenerateExports : Microsoft.Build.Utilities.Task
{
    // In menus and forms, object? and out int cross in other ways than in curses, and so get these names.
    private const string UserPointer = "user pointer", OutIfOk = "out int if E_OK";

    // The types that can cross: each with its C type, and the conversions of an argument and of a result.
    private static readonly Dictionary<string, (string Native, string In, string Out)> Types = new()
    {
        ["Window?"] = ("WINDOW*", "{0}Window", "Windows.PointerTo({0})"),
        ["Panel?"] = ("PANEL*", "Panels.At({0})", "Panels.PointerTo({0})"),
        ["Screen?"] = ("SCREEN*", "OpenScreens.At({0})", "OpenScreens.PointerTo({0})"),
        ["TerminalDescription?"] = ("TERMINAL*", "Descriptions.At({0})", "Descriptions.PointerTo({0})"),
        ["chtype"] = ("uint", "Characters.FromC({0})", "Characters.ToC({0})"),
        ["string?"] = ("byte*", "CStrings.Read({0})", "CStrings.Lasting({0})"),
        ["bool"] = ("byte", "{0} != 0", "(byte)({0} ? 1 : 0)"),
        ["object?"] = ("void*", "null", null),
        ["out int"] = ("int*", "out Optional.At({0})", null),
        ["Menu?"] = ("MENU*", "MenuMirrors.At({0})", null),
        ["MenuItem?"] = ("ITEM*", "ItemMirrors.At({0})", "ItemMirrors.PointerTo({0})"),
        ["Form?"] = ("FORM*", "FormMirrors.At({0})", null),
        ["Field?"] = ("FIELD*", "FieldMirrors.At({0})", "FieldMirrors.PointerTo({0})"),
        ["FieldType?"] = ("FIELDTYPE*", "TypeMirrors.At({0})", "TypeMirrors.PointerTo({0})"),
        ["Action<Menu>?"] = ("void*", "Hook.ForMenu({0})", "Hook.FunctionOf({0})"),
        ["Action<Form>?"] = ("void*", "Hook.ForForm({0})", "Hook.FunctionOf({0})"),
        [UserPointer] = ("void*", "UserPointer.Box({0})", "UserPointer.Unbox({0})"),
        [OutIfOk] = ("int*", "out int {0}Value", null),
    };

    // The classes that keep the structures of menus and forms.
    private static readonly Dictionary<string, string> Keepers = new()
    {
        ["MENU*"] = "MenuMirrors",
        ["ITEM*"] = "ItemMirrors",
        ["FORM*"] = "FormMirrors",
        ["FIELD*"] = "FieldMirrors",
    };

    // What calls can depend on and change, by the whole name of their core. The first row that matches counts. Any other call
    // takes up all the variables, and copies them and its windows back.
    private static readonly Effect[] Effects =
    {
        // Menus and forms: the calls that make or free something, and those that only tell.
        new(@"new_(item|menu|field|form|fieldtype)(_sp)?|(dup|link)_field\w*|field_buffer|\w+_request_name")
        { Before = "Locale.Follow();", Errno = "IF_NULL" },
        new(@"\w+_request_by_name") { Errno = "IF_NEGATIVE" },
        new(@"free_(item|menu|field\w*|form)|set_fieldtype_\w+|scale_\w+|\w*field_info|menu_spacing") { Errno = "IS_RESULT" },
        new(@"(menu|item|form|field)_(?!opts_|driver)\w+|current_\w+|top_row|new_page|data_\w+"),

        // The others change the object that is their first argument, and may draw.
        new("post_menu|set_menu_opts|menu_opts_o(n|ff)")
        { Before = "Variables.Collect(); MenuMirrors.MarkItemsStale(menu);", ChangesObject = true, Errno = "IS_RESULT" },
        new(@"\w*(menu|item|form|field)\w*|set_top_row|set_new_page")
        { Before = "Variables.Collect();", ChangesObject = true, Errno = "IS_RESULT" },

        // Curses: these change nothing that C sees, or publish it themselves.
        new(@"get(cur|beg|max|par)[yx]|is_\w+|isendwin|wget(parent|delay|scrreg|bkgrnd)|getbkgd|wenclose|w?unctrl|wcursyncup"
            + @"|wtouchln|touchline|(un)?touchwin|wsync(up|down)|wredrawln|redrawwin|overlay|overwrite|copywin|delwin"
            + @"|\w+_content|find_pair|has_(colors|mouse|key)|can_change_color|slk_(attr\w*|color|touch|label)|extended_slk_color"
            + @"|panel_\w+|set_panel_userptr|(ground|ceiling|new|del|move)_panel|(new|der|sub|dup)win|(new|sub)pad"
            + @"|(no)?echo|(no)?nl|typeahead|mouseinterval|(un)?getmouse|w?mouse_trafo|key(_defined|ok|bound)"
            + @"|curses_version|w(inch|in_wch)"),

        // These change a part of their window.
        new(@"engine_(w\w+|add_run)|w(add\w+|in\w+|[hv]line\w*|border\w*|clrto\w+|erase|chgat|delch|deleteln|scrl)|box\w*|scroll")
        { Window = "PublishDrawing" },
        new("wcolor_set") { Window = "PublishPen" },
        new(@"wbkg\w+") { Window = "PublishBackground" },
        new("wclear") { Window = "PublishRefresh", After = "Variables.PublishFrames();" },
        new("(scroll|clear|leave|idl|idc|immed|sync)ok|nodelay|notimeout|wtimeout|wsetscrreg") { Window = "PublishOptions" },
        new("mvwin") { Window = "PublishPlace" },
        new("wresize|mvderwin") { Window = "PublishWithSubwindows" },
        new("(top|bottom|hide|show|replace)_panel") { After = "Panels.Publish(pan);" },

        // These depend on a variable or on the locale.
        new(@"ti?get(flag|num|str)|tgoto|term_?attrs|has_i[cl]|longname|termname|baudrate|vid\w+|engine_tputs|\w+parm")
        { Before = "Variables.CollectTerminal();" },
        new("key_?name") { Before = "Variables.Collect();", ReachesSystem = true },
        new("get_escdelay") { Before = "Variables.CollectSettings();" },
        new("set_(escdelay|tabsize)") { Before = "Variables.CollectSettings();", After = "Variables.PublishSettings();" },

        // These may use the terminal.
        new("(init|init_extended|alloc|free)_pair|curs_set|flushinp|engine_putp|beep|(erase|kill)w?char")
        { Before = "Variables.CollectTerminal();", ReachesSystem = true },
        new("keypad") { Window = "PublishOptions", ReachesSystem = true },
        new(@"w(nout)?refresh|doupdate|update_panels|[wp]echo\w+")
        { Window = "PublishRefresh", After = "Variables.PublishFrames();", ReachesSystem = true },
        new("slk_(nout)?refresh")
        { Before = "Windows.Enter(Variables.Stdscr);", After = "Variables.PublishFrames();", ReachesSystem = true },
        new("p(nout)?refresh") { Window = "PublishPlace", After = "Variables.PublishFrames();", ReachesSystem = true },
        new("wget(ch|_wch)")
        { Before = "Variables.Collect();", Window = "PublishPlace", After = "Variables.PublishFrames();", ReachesSystem = true },
        new(".*") { Before = "Variables.Collect();", Window = "Publish", After = "Variables.Publish();", ReachesSystem = true },
    };

    // The C folder defines these.
    private static readonly Regex DefinedInC = new(
        "^(napms|tputs$|putp$|w?move$|(mv)?w?add(ch|_wch)$|w?attr|w?stand|getattrs|[gs]etcchar|COLOR_PAIR|PAIR_NUMBER)");

    // What signal handlers commonly call. C/signals.h has these carried out once the interrupted call has returned.
    private static readonly string[] Deferred = { "endwin", "doupdate", "refresh", "wrefresh", "resizeterm" };

    private readonly StringBuilder _managed = new();
    private readonly StringBuilder _c = new();
    private Dictionary<string, Call> _calls;
    private Dictionary<string, Call> _engine;

    public ITaskItem[] Calls { get; set; }

    public ITaskItem[] Engine { get; set; }

    public string Capabilities { get; set; }

    public string Symbols { get; set; }

    public string Folder { get; set; }

    public override bool Execute()
    {
        (_calls, _engine) = (ReadMethods(Calls), ReadMethods(Engine));
        var versions = Regex.Matches(File.ReadAllText(Symbols), @"^(\S+):((?:\s+ .+)+)", RegexOptions.Multiline).Cast<Match>()
            .Select(match => (Name: match.Groups[1].Value, Symbols: Words(match.Groups[2].Value))).ToList();
        var map = new StringBuilder();
        var firstVersions = new Dictionary<string, string>();
        foreach (var version in versions)
        {
            map.Append(version == versions[0] ? $"{version.Name} {{ global:\n" : $"{version.Name} {{\n");
            foreach (string name in version.Symbols)
            {
                if (firstVersions.TryGetValue(name, out string first))
                {
                    _c.Append($"TWO_VERSIONS({name}, \"{first}\", \"{version.Name}\")\n");
                    continue;
                }

                firstVersions[name] = version.Name;
                map.Append($"    {name};\n");
                if (Resolve(name) is { } call)
                {
                    WriteEntryPoint(name, call);
                    WriteGuard(name, call);
                }
            }

            map.Append(version == versions[0] ? "    local: *;\n};\n" : "};\n");
        }

        // These are for the C folder, and are not exported.
        foreach (Call call in _calls.Values.Where(call => call.Core.StartsWith("engine_")))
        {
            WriteEntryPoint(call.Core, call);
            WriteGuard(call.Core, call);
        }

        WriteCapabilityNames();
        File.WriteAllText(Path.Combine(Folder, "exports.map"), map.ToString());
        File.WriteAllText(Path.Combine(Folder, "exports.g.c"), _c.ToString());
        File.WriteAllText(
            Path.Combine(Folder, "Exports.g.cs"),
            "// <auto-generated/>\n#nullable enable\nusing System.Runtime.InteropServices;\nusing ManagedCurses.Forms;\n"
            + "using ManagedCurses.Menus;\n\nnamespace ManagedCurses.Native;\n\n"
            + $"internal static unsafe class Exports\n{{{_managed}}}\n");
        return true;
    }

    private static Effect EffectOf(Call call) => Effects.First(effect => effect.Calls.IsMatch(call.Core));

    private static string[] Words(string text) => text.Split((char[])null, System.StringSplitOptions.RemoveEmptyEntries);

    private static (string Native, string In, string Out) Crossing(string type) =>
        Types.TryGetValue(type, out var crossing) ? crossing
        : Regex.IsMatch(type, @"^(void|u?int|nint|short|byte|\w+\*+)$") ? (type, "{0}", "{0}")
        : default;

    private static Dictionary<string, Call> ReadMethods(ITaskItem[] files)
    {
        var methods = new Dictionary<string, Call>();
        foreach (string source in files.Select(file => File.ReadAllText(file.ItemSpec)))
        {
            ReadMethods(source, Regex.Match(source, @"static (?:unsafe )?partial class (\w+)").Groups[1].Value, methods);
        }

        return methods;
    }

    private static void ReadMethods(string source, string owner, Dictionary<string, Call> methods)
    {
        string TypeOf(Group written) => (owner, written.Value) switch
        {
            ("CursesMenus" or "CursesForms", "object?") => UserPointer,
            ("CursesMenus" or "CursesForms", "out int") => OutIfOk,
            _ => written.Value,
        };

        foreach (Match match in Regex.Matches(source, @"public static (\S+) (\w+)\(([^)]*)\)"))
        {
            (string result, string name) = (TypeOf(match.Groups[1]), match.Groups[2].Value);
            var parameters = Regex.Matches(match.Groups[3].Value, @"\s*([^,]+?) (\w+)(?: = \w+)?(?:,|$)").Cast<Match>()
                .Select(each => (Type: TypeOf(each.Groups[1]), Name: each.Groups[2].Value)).ToList();
            if (Crossing(result).Out != null && parameters.All(each => Crossing(each.Type).In != null))
            {
                string arguments = string.Join(", ", parameters.Select(each => string.Format(Crossing(each.Type).In, each.Name)));
                methods[name] = new Call(name, result, parameters, $"{owner}.{name}({arguments})");
            }
        }
    }

    private Call Resolve(string name)
    {
        if (_calls.TryGetValue(name, out Call call) || DefinedInC.IsMatch(name))
        {
            return call;
        }

        if (name.EndsWith("_sp"))
        {
            string plain = name.Substring(0, name.Length - 3);
            return (_calls.TryGetValue("engine_" + plain, out call) ? call : Resolve(plain))?.OnScreen();
        }

        string rest = name.StartsWith("mv") ? name.Substring(2) : null;
        return OnWindow("w" + name)?.OnStdscr()
            ?? (rest is null ? null : OnWindow(rest)?.AfterMove() ?? OnWindow("w" + rest)?.AfterMove().OnStdscr())
            ?? (_engine.TryGetValue(name, out call) ? call : null);
    }

    private Call OnWindow(string name) =>
        name[0] == 'w' && (_calls.TryGetValue(name, out Call call) || _engine.TryGetValue(name, out call))
        && call.Parameters.FirstOrDefault().Type == "Window?" ? call : null;

    private void WriteEntryPoint(string name, Call call)
    {
        Effect effect = EffectOf(call);
        string result = Crossing(call.Result).Native;
        bool isVoid = result == "void";
        var lines = new List<string> { effect.Before, call.Prelude };
        lines.AddRange(call.Windows.Select(each => $"Window? {each}Window = Windows.Enter({each});"));
        lines.Add(OnObject("Enter"));
        lines.Add(isVoid ? $"{call.Body};" : $"var result = {call.Body};");
        lines.AddRange(call.Parameters.Where(each => each.Type == OutIfOk)
            .Select(each => $"{(isVoid ? "" : "if (result == Curses.E_OK) ")}Optional.Store({each.Name}, {each.Name}Value);"));
        lines.Add(OnObject("Publish"));
        lines.AddRange(call.Windows.Where(_ => effect.Window != null)
            .Select(each => $"Windows.{effect.Window}({each}, {each}Window);"));
        lines.Add(effect.After);
        lines.Add(isVoid ? null : $"return {string.Format(Crossing(call.Result).Out, "result")};");
        string parameters = string.Join(", ", call.Parameters.Select(each => $"{Crossing(each.Type).Native} {each.Name}"));
        _managed.Append($@"
    [UnmanagedCallersOnly(EntryPoint = ""managed_{name}"")]
    private static {result} {name}({parameters})
    {{
        try
        {{
            {string.Join("\n            ", lines.Where(line => line != null))}
        }}
        catch
        {{
            return{(isVoid ? "" : $" unchecked(({result}){call.Failure})")};
        }}
    }}
");

        string OnObject(string method) => effect.ChangesObject
            ? $"{Keepers[Crossing(call.Parameters[0].Type).Native]}.{method}({call.Parameters[0].Name});"
            : null;
    }

    // Every argument and result is an integer or a pointer, and so takes one word.
    private void WriteGuard(string name, Call call)
    {
        string[] words = call.Parameters.Select((_, index) => $"a{index}").ToArray();
        string parameters = words.Length == 0 ? "void" : string.Join(", ", words.Select(word => $"word {word}"));
        string refusal = Deferred.Contains(name) ? $"defer_{name}({string.Join(", ", words)})" : call.Failure;
        Effect effect = EffectOf(call);
        string guard = effect.Errno != null ? "GUARD_AND_REPORT" : effect.ReachesSystem ? "GUARD" : "GUARD_LIGHTLY";
        string report = effect.Errno is null ? "" : $", ERRNO_{effect.Errno}";
        _c.Append($"{guard}({name}, ({parameters}), ({string.Join(", ", words)}), {refusal}{report})\n");
    }

    // Programs read these tables without a call, so they cannot wait for the runtime to start.
    private void WriteCapabilityNames()
    {
        MatchCollection lists = Regex.Matches(File.ReadAllText(Capabilities), "\"\"\"([^\"]+)\"\"\"");
        int index = 0;
        foreach (string kind in new[] { "bool", "num", "str" })
        {
            foreach (string table in new[] { "names", "codes", "fnames" })
            {
                string items = string.Concat(Words(lists[index++].Groups[1].Value).Select(word => $"\"{word}\", "));
                _c.Append($"const char *const {kind}{table}[] = {{{items}0}};\n");
            }
        }
    }

    /// <summary>What an entry point does around its call, to keep C's structures and variables in step with the engine.</summary>
    private sealed class Effect(string calls)
    {
        public Regex Calls { get; } = new($"^({calls})$");

        public string Before { get; set; }

        /// <summary>The method of Windows that publishes each window among the arguments.</summary>
        public string Window { get; set; }

        public string After { get; set; }

        /// <summary>Whether errno must be kept, and the call may wait.</summary>
        public bool ReachesSystem { get; set; }

        /// <summary>Whether the first argument is a menu, item, form or field that must be entered and published.</summary>
        public bool ChangesObject { get; set; }

        /// <summary>What a call of menus or forms leaves in errno: the end of the name of a macro in C/calls.h.</summary>
        public string Errno { get; set; }
    }

    /// <summary>An export: the call at its core, its signature, and the expression that carries it out.</summary>
    private sealed class Call(string core, string result, List<(string Type, string Name)> parameters, string body)
    {
        public string Core => core;

        public string Result => result;

        public string Body { get; private set; } = body;

        public List<(string Type, string Name)> Parameters { get; private set; } = parameters;

        public List<string> Windows { get; } =
            parameters.Where(each => each.Type == "Window?").Select(each => each.Name).ToList();

        public string Prelude { get; private set; }

        public string Failure => result is "int" or "chtype" || core == "winch" ? "(-1)" : "0";

        public Call OnStdscr() => With(Parameters.Skip(1), Body, $"WINDOW* {Windows[0]} = Variables.Stdscr;");

        public Call AfterMove() => With(
            Parameters.Take(1).Concat(new[] { ("int", "y"), ("int", "x") }).Concat(Parameters.Skip(1)),
            $"Curses.wmove({Windows[0]}Window, y, x) == Curses.OK ? {Body} : unchecked(({result})(-1))",
            null);

        public Call OnScreen() =>
            With(new[] { ("SCREEN*", "scope") }.Concat(Parameters), Body, $"using var _ = new ScreenScope(scope); {Prelude}");

        private Call With(IEnumerable<(string, string)> parameters, string body, string prelude)
        {
            var copy = (Call)MemberwiseClone();
            (copy.Parameters, copy.Body, copy.Prelude) = (parameters.ToList(), body, prelude);
            return copy;
        }
    }
}
