using ManagedCurses.Drawing.Dumps;

namespace ManagedCurses;

public sealed partial class Window
{
    /// <summary>
    /// Writes the cells, place and settings of the window as text, which <see cref="Screen.LoadWindow"/> reads in this and
    /// every later release, and so does <c>getwin</c> of ncurses.
    /// </summary>
    /// <param name="stream">It is flushed and stays open. Several windows may follow one another in it.</param>
    /// <exception cref="ArgumentException">The stream cannot be written.</exception>
    /// <exception cref="IOException">The stream failed.</exception>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream cannot be written.", nameof(stream));
        }

        Desktop.FollowNotedChanges();
        DumpWriter.Write(this, stream);
    }
}
