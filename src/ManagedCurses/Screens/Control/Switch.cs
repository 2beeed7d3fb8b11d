namespace ManagedCurses.Screens;

/// <summary>A mode or setting of the terminal: the bytes that turn it on, and those that put it back.</summary>
internal sealed record Switch(string Name, byte[] On, byte[] Off);
