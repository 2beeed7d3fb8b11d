namespace ManagedCurses.Menus;

/// <summary>Where the user is in a menu.</summary>
/// <param name="Item">The index of the current item.</param>
/// <param name="TopRow">The first row of items that is shown.</param>
internal readonly record struct MenuPlace(int Item, int TopRow);
