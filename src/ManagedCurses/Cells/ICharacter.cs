namespace ManagedCurses.Cells;

/// <summary>A character and its style as a program holds it, so that one loop can store arrays of any of its forms.</summary>
internal interface ICharacter
{
    /// <summary>Gives the stored form if it is known, without a call, to take one column and have no decoration.</summary>
    bool IsPlain(out PackedCell cell);

    /// <summary>The character as it is stored. It has the code 0 if there is none.</summary>
    PackedCell Pack(ClusterTable clusters);
}
