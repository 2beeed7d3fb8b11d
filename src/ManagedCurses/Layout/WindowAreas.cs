namespace ManagedCurses;

/// <summary>Gives a window its <c>Area</c> property.</summary>
public static class WindowAreas
{
    extension(Window window)
    {
        /// <summary>The whole window, at its present size.</summary>
        public Area Area => new(window);
    }
}
