using System.ComponentModel;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// Write for interpolated strings.
public sealed partial class Window
{
    /// <summary>Writes an interpolated string as <see cref="Write(ReadOnlySpan{char}, Style?)"/> does.</summary>
    /// <remarks>The text is what the string would hold, in the current culture, but no string is made.</remarks>
    public bool Write(ref WriteInterpolatedStringHandler text, Style? style = null)
    {
        bool fitted = Write(text.Buffer.Text, style);
        text.Buffer.Release();
        return fitted;
    }

    /// <summary>Moves the cursor, then writes as <see cref="Write(ref WriteInterpolatedStringHandler, Style?)"/> does.</summary>
    public bool Write(int row, int column, ref WriteInterpolatedStringHandler text, Style? style = null)
    {
        bool fitted = Write(row, column, text.Buffer.Text, style);
        text.Buffer.Release();
        return fitted;
    }

    /// <summary>Formats an interpolated string for <c>Write</c> without making a string. Only the compiler uses it.</summary>
    /// <remarks>It is no ref struct, because a hole could then hold neither <c>await</c> nor <c>dynamic</c>.</remarks>
    [InterpolatedStringHandler]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public struct WriteInterpolatedStringHandler
    {
        internal TextBuffer Buffer;

        /// <summary>Starts an empty text.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WriteInterpolatedStringHandler(int literalLength, int formattedCount) => TextBuffer.Create(out Buffer);

        /// <summary>Starts with a text.</summary>
        /// <remarks>
        /// It is here for overload resolution. Without it, <c>Write($"abc")</c> does not compile before C# 14, because a
        /// constant suits the span and the handler equally well. The conversion makes the span the better one.
        /// </remarks>
        public static implicit operator WriteInterpolatedStringHandler(ReadOnlySpan<char> text)
        {
            var handler = new WriteInterpolatedStringHandler(text.Length, 0);
            handler.Buffer.Append(text);
            return handler;
        }

        /// <summary>Appends the text between holes.</summary>
        public void AppendLiteral(string value)
        {
            if (value is [var only])
            {
                Buffer.Append(only);
            }
            else
            {
                Buffer.Append(value);
            }
        }

        /// <summary>Appends a hole's value, in the current culture.</summary>
        /// <param name="value">The value. Null is empty.</param>
        /// <param name="alignment">The least width in UTF-16 units. If it is negative, the spaces follow the value.</param>
        /// <param name="format">The format, for a value that takes one.</param>
        public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
        {
            // The tests of types cost nothing: each T is compiled to one call.
            if (typeof(T) == typeof(int))
            {
                CultureText.AppendInteger(ref Buffer, Unsafe.As<T, int>(ref value), alignment, format);
            }
            else if (typeof(T) == typeof(uint))
            {
                CultureText.AppendInteger(ref Buffer, Unsafe.As<T, uint>(ref value), alignment, format);
            }
            else if (typeof(T) == typeof(long))
            {
                CultureText.AppendInteger(ref Buffer, Unsafe.As<T, long>(ref value), alignment, format);
            }
            else if (typeof(T) == typeof(ulong))
            {
                CultureText.AppendInteger(ref Buffer, Unsafe.As<T, ulong>(ref value), alignment, format);
            }
            else if (typeof(T) == typeof(double))
            {
                CultureText.AppendFloating(ref Buffer, Unsafe.As<T, double>(ref value), alignment, format);
            }
            else if (typeof(T) == typeof(float))
            {
                CultureText.AppendFloating(ref Buffer, Unsafe.As<T, float>(ref value), alignment, format);
            }
            else
            {
                CultureText.AppendAny(ref Buffer, value, alignment, format);
            }
        }

        /// <inheritdoc cref="AppendFormatted{T}(T, int, string)"/>
        public void AppendFormatted<T>(T? value, int alignment = 0, string? format = null)
            where T : struct
        {
            if (value.HasValue)
            {
                AppendFormatted(value.GetValueOrDefault(), alignment, format);
            }
            else
            {
                AppendFormatted("", alignment);
            }
        }

        /// <inheritdoc cref="AppendFormatted{T}(T, int, string)"/>
        public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
            CultureText.Append(ref Buffer, value, alignment);

        /// <inheritdoc cref="AppendFormatted{T}(T, int, string)"/>
        public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
            CultureText.Append(ref Buffer, value, alignment);

        /// <inheritdoc cref="AppendFormatted{T}(T, int, string)"/>
        public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
            CultureText.AppendAny(ref Buffer, value, alignment, format);
    }
}
