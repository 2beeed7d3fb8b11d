using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

// form_requestname, and the requests of form.h.
public static partial class CursesForms
{
    /// <summary>Goes to the next page, or from the last to the first.</summary>
    public const int REQ_NEXT_PAGE = KEY_MAX + 1;

    /// <summary>Goes to the previous page, or from the first to the last.</summary>
    public const int REQ_PREV_PAGE = KEY_MAX + 2;

    /// <summary>Goes to the first page.</summary>
    public const int REQ_FIRST_PAGE = KEY_MAX + 3;

    /// <summary>Goes to the last page.</summary>
    public const int REQ_LAST_PAGE = KEY_MAX + 4;

    /// <summary>Goes to the page's next field, or from the last to the first.</summary>
    public const int REQ_NEXT_FIELD = KEY_MAX + 5;

    /// <summary>Goes to the page's previous field, or from the first to the last.</summary>
    public const int REQ_PREV_FIELD = KEY_MAX + 6;

    /// <summary>Goes to the page's first field.</summary>
    public const int REQ_FIRST_FIELD = KEY_MAX + 7;

    /// <summary>Goes to the page's last field.</summary>
    public const int REQ_LAST_FIELD = KEY_MAX + 8;

    /// <summary>Goes to the next field in reading order.</summary>
    public const int REQ_SNEXT_FIELD = KEY_MAX + 9;

    /// <summary>Goes to the previous field in reading order.</summary>
    public const int REQ_SPREV_FIELD = KEY_MAX + 10;

    /// <summary>Goes to the first field in reading order.</summary>
    public const int REQ_SFIRST_FIELD = KEY_MAX + 11;

    /// <summary>Goes to the last field in reading order.</summary>
    public const int REQ_SLAST_FIELD = KEY_MAX + 12;

    /// <summary>Goes to the field on the left that starts in the same row.</summary>
    public const int REQ_LEFT_FIELD = KEY_MAX + 13;

    /// <summary>Goes to the field on the right that starts in the same row.</summary>
    public const int REQ_RIGHT_FIELD = KEY_MAX + 14;

    /// <summary>Goes to a field above.</summary>
    public const int REQ_UP_FIELD = KEY_MAX + 15;

    /// <summary>Goes to a field below.</summary>
    public const int REQ_DOWN_FIELD = KEY_MAX + 16;

    /// <summary>Moves to the next character, in this row or the next.</summary>
    public const int REQ_NEXT_CHAR = KEY_MAX + 17;

    /// <summary>Moves to the previous character, in this row or the one before.</summary>
    public const int REQ_PREV_CHAR = KEY_MAX + 18;

    /// <summary>Moves to the start of the next row.</summary>
    public const int REQ_NEXT_LINE = KEY_MAX + 19;

    /// <summary>Moves to the start of the previous row.</summary>
    public const int REQ_PREV_LINE = KEY_MAX + 20;

    /// <summary>Moves to the start of the next word.</summary>
    public const int REQ_NEXT_WORD = KEY_MAX + 21;

    /// <summary>Moves to the start of the previous word.</summary>
    public const int REQ_PREV_WORD = KEY_MAX + 22;

    /// <summary>Moves to the first character of the text.</summary>
    public const int REQ_BEG_FIELD = KEY_MAX + 23;

    /// <summary>Moves past the last character of the text.</summary>
    public const int REQ_END_FIELD = KEY_MAX + 24;

    /// <summary>Moves to the first character of the row.</summary>
    public const int REQ_BEG_LINE = KEY_MAX + 25;

    /// <summary>Moves past the last character of the row.</summary>
    public const int REQ_END_LINE = KEY_MAX + 26;

    /// <summary>Moves left in the row.</summary>
    public const int REQ_LEFT_CHAR = KEY_MAX + 27;

    /// <summary>Moves right in the row.</summary>
    public const int REQ_RIGHT_CHAR = KEY_MAX + 28;

    /// <summary>Moves up a row.</summary>
    public const int REQ_UP_CHAR = KEY_MAX + 29;

    /// <summary>Moves down a row.</summary>
    public const int REQ_DOWN_CHAR = KEY_MAX + 30;

    /// <summary>Breaks the row at the cursor, or in overlay mode clears its rest.</summary>
    public const int REQ_NEW_LINE = KEY_MAX + 31;

    /// <summary>Inserts a blank.</summary>
    public const int REQ_INS_CHAR = KEY_MAX + 32;

    /// <summary>Inserts a blank row.</summary>
    public const int REQ_INS_LINE = KEY_MAX + 33;

    /// <summary>Deletes the character at the cursor.</summary>
    public const int REQ_DEL_CHAR = KEY_MAX + 34;

    /// <summary>Deletes the character before the cursor, or joins the row to the one above.</summary>
    public const int REQ_DEL_PREV = KEY_MAX + 35;

    /// <summary>Deletes the row.</summary>
    public const int REQ_DEL_LINE = KEY_MAX + 36;

    /// <summary>Deletes the word at the cursor.</summary>
    public const int REQ_DEL_WORD = KEY_MAX + 37;

    /// <summary>Clears the rest of the row.</summary>
    public const int REQ_CLR_EOL = KEY_MAX + 38;

    /// <summary>Clears the rest of the field.</summary>
    public const int REQ_CLR_EOF = KEY_MAX + 39;

    /// <summary>Clears the field.</summary>
    public const int REQ_CLR_FIELD = KEY_MAX + 40;

    /// <summary>Makes typing replace characters.</summary>
    public const int REQ_OVL_MODE = KEY_MAX + 41;

    /// <summary>Makes typing insert characters, as it does at first.</summary>
    public const int REQ_INS_MODE = KEY_MAX + 42;

    /// <summary>Scrolls forward a row.</summary>
    public const int REQ_SCR_FLINE = KEY_MAX + 43;

    /// <summary>Scrolls back a row.</summary>
    public const int REQ_SCR_BLINE = KEY_MAX + 44;

    /// <summary>Scrolls forward by the field's height.</summary>
    public const int REQ_SCR_FPAGE = KEY_MAX + 45;

    /// <summary>Scrolls back by the field's height.</summary>
    public const int REQ_SCR_BPAGE = KEY_MAX + 46;

    /// <summary>Scrolls forward by half the field's height.</summary>
    public const int REQ_SCR_FHPAGE = KEY_MAX + 47;

    /// <summary>Scrolls back by half the field's height.</summary>
    public const int REQ_SCR_BHPAGE = KEY_MAX + 48;

    /// <summary>Scrolls forward a column.</summary>
    public const int REQ_SCR_FCHAR = KEY_MAX + 49;

    /// <summary>Scrolls back a column.</summary>
    public const int REQ_SCR_BCHAR = KEY_MAX + 50;

    /// <summary>Scrolls forward by the field's width.</summary>
    public const int REQ_SCR_HFLINE = KEY_MAX + 51;

    /// <summary>Scrolls back by the field's width.</summary>
    public const int REQ_SCR_HBLINE = KEY_MAX + 52;

    /// <summary>Scrolls forward by half the field's width.</summary>
    public const int REQ_SCR_HFHALF = KEY_MAX + 53;

    /// <summary>Scrolls back by half the field's width.</summary>
    public const int REQ_SCR_HBHALF = KEY_MAX + 54;

    /// <summary>Saves the text in the field's buffer, and has its type check it.</summary>
    public const int REQ_VALIDATION = KEY_MAX + 55;

    /// <summary>Shows the type's next value.</summary>
    public const int REQ_NEXT_CHOICE = KEY_MAX + 56;

    /// <summary>Shows the type's previous value.</summary>
    public const int REQ_PREV_CHOICE = KEY_MAX + 57;

    /// <summary>The lowest request.</summary>
    public const int MIN_FORM_COMMAND = REQ_NEXT_PAGE;

    /// <summary>The highest request.</summary>
    public const int MAX_FORM_COMMAND = REQ_PREV_CHOICE;

    private static RequestNames Requests => field ??= new("""
        NEXT_PAGE PREV_PAGE FIRST_PAGE LAST_PAGE NEXT_FIELD PREV_FIELD FIRST_FIELD LAST_FIELD SNEXT_FIELD SPREV_FIELD
        SFIRST_FIELD SLAST_FIELD LEFT_FIELD RIGHT_FIELD UP_FIELD DOWN_FIELD NEXT_CHAR PREV_CHAR NEXT_LINE PREV_LINE NEXT_WORD
        PREV_WORD BEG_FIELD END_FIELD BEG_LINE END_LINE LEFT_CHAR RIGHT_CHAR UP_CHAR DOWN_CHAR NEW_LINE INS_CHAR INS_LINE
        DEL_CHAR DEL_PREV DEL_LINE DEL_WORD CLR_EOL CLR_EOF CLR_FIELD OVL_MODE INS_MODE SCR_FLINE SCR_BLINE SCR_FPAGE
        SCR_BPAGE SCR_FHPAGE SCR_BHPAGE SCR_FCHAR SCR_BCHAR SCR_HFLINE SCR_HBLINE SCR_HFHALF SCR_HBHALF VALIDATION NEXT_CHOICE
        PREV_CHOICE
        """);

    /// <summary>The name of a request without its prefix, as in NEXT_PAGE; or null.</summary>
    public static string? form_request_name(int request) => Requests.NameOf(request);

    /// <summary>The request of a name in any letter case, or E_NO_MATCH.</summary>
    public static int form_request_by_name(string? name) => Requests.Find(name);
}
