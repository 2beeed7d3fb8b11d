namespace ManagedCurses;

// eti.h: what menus and forms share. It is here so that a program can import both libraries without a clash of names.
public static partial class Curses
{
    /// <summary>A call on a menu or form has succeeded.</summary>
    public const int E_OK = 0;

    /// <summary>A window could not be used, or a limit was passed.</summary>
    public const int E_SYSTEM_ERROR = -1;

    /// <summary>An argument is null, freed or out of range.</summary>
    public const int E_BAD_ARGUMENT = -2;

    /// <summary>The call is not allowed while the menu or form is posted.</summary>
    public const int E_POSTED = -3;

    /// <summary>The item or field belongs to a menu or form, or the field type is in use.</summary>
    public const int E_CONNECTED = -4;

    /// <summary>The call is not allowed from inside a hook.</summary>
    public const int E_BAD_STATE = -5;

    /// <summary>The menu or form is too large for its window.</summary>
    public const int E_NO_ROOM = -6;

    /// <summary>The menu or form is not posted.</summary>
    public const int E_NOT_POSTED = -7;

    /// <summary>The driver does not know the key, so it is the program's.</summary>
    public const int E_UNKNOWN_COMMAND = -8;

    /// <summary>Nothing has that name, or matches the pattern.</summary>
    public const int E_NO_MATCH = -9;

    /// <summary>The item cannot be selected.</summary>
    public const int E_NOT_SELECTABLE = -10;

    /// <summary>The menu has no items, or the form has no fields.</summary>
    public const int E_NOT_CONNECTED = -11;

    /// <summary>The driver knows the request, and cannot carry it out now.</summary>
    public const int E_REQUEST_DENIED = -12;

    /// <summary>The field's type does not accept its text.</summary>
    public const int E_INVALID_FIELD = -13;

    /// <summary>The call is not allowed on the current field.</summary>
    public const int E_CURRENT = -14;

    /// <summary>No request of a menu or form is higher, so a program's own commands start after it.</summary>
    public const int MAX_COMMAND = KEY_MAX + 128;
}
