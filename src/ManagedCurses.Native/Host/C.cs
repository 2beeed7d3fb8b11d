using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Host;

/// <summary>The functions of libc, and of the C folder, that the library calls. The linker binds both.</summary>
internal static unsafe partial class C
{
    /// <summary>nl_langinfo's items for the name of the encoding, and for the decimal point.</summary>
    public const int Codeset = 14, DecimalPoint = 0x10000;

    private const string Library = "libc";

    public static void* StandardInput => host_stream(0);

    public static void* StandardOutput => host_stream(1);

    public static void* StandardError => host_stream(2);

    [LibraryImport(Library)]
    public static partial int fileno(void* file);

    [LibraryImport(Library)]
    public static partial void fflush(void* file);

    [LibraryImport(Library)]
    public static partial int fwide(void* file, int mode);

    [LibraryImport(Library)]
    public static partial nint fread(byte* buffer, nint size, nint count, void* file);

    [LibraryImport(Library)]
    public static partial nint fwrite(byte* buffer, nint size, nint count, void* file);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void fputs(string text, void* file);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void setenv(string name, string value, int overwrite);

    [LibraryImport(Library)]
    public static partial int cfgetospeed(byte* termios);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial byte* nl_langinfo(int item);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial nint strnlen(byte* text, nuint limit);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial nint wcsnlen(int* text, nuint limit);

    [LibraryImport(Library)]
    public static partial int wcwidth(int character);

    [LibraryImport(Library)]
    public static partial int btowc(int value);

    [LibraryImport(Library)]
    public static partial nint mbrtowc(int* character, byte* bytes, nint length, ulong* state);

    [LibraryImport(Library)]
    public static partial nint wcrtomb(byte* bytes, int character, ulong* state);

    [LibraryImport(Library)]
    public static partial void host_variables(void* addresses);

    [LibraryImport(Library)]
    public static partial void* host_signal_state();

    [LibraryImport(Library)]
    public static partial void host_handle_signals();

    [LibraryImport(Library)]
    public static partial void host_wait(InputWait* wait);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial void host_postpone_wait(InputWait* wait);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial int host_is_repeating();

    [LibraryImport(Library)]
    public static partial void napms(int milliseconds);

    [LibraryImport(Library)]
    public static partial nint host_call(void* function, void* first, nint second);

    [LibraryImport(Library)]
    public static partial void host_put(void* putc, int takesScreen, void* screen, byte* bytes, int length);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial void* host_putchar();

    [LibraryImport(Library), SuppressGCTransition]
    public static partial void host_give_reason(int code);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial void* host_field_type(int index);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial int host_next_int(void* arguments);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial nint host_next_word(void* arguments);

    [LibraryImport(Library), SuppressGCTransition]
    public static partial double host_next_double(void* arguments);

    [LibraryImport(Library)]
    public static partial void host_exit(int status);

    [LibraryImport(Library)]
    private static partial void* host_stream(int descriptor);
}
