using System.Text;
using ManagedCurses.Menus;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each ITEM in step with its <see cref="MenuItem"/>.</summary>
internal static unsafe class ItemMirrors
{
    private static MirrorPool<MenuItem> Pool => field ??= new(sizeof(ITEM));

    // Null would mean the defaults, so a freed pointer stands for this.
    private static MenuItem Freed => field ??= Spent.By(new MenuItem(""), CursesMenus.free_item);

    public static MenuItem? At(ITEM* mirror) => mirror is null ? null : MirrorPool<MenuItem>.At(mirror) ?? Freed;

    public static ITEM* PointerTo(MenuItem? item) => item is null ? null : (ITEM*)item.Mirror;

    /// <summary>The items of an array that a null pointer ends, with their texts as they are now.</summary>
    public static MenuItem[]? AllAt(ITEM** mirrors)
    {
        MenuItem[]? items = mirrors is null ? null : new MenuItem[CStrings.CountPointers(mirrors)];
        for (int index = 0; index < items?.Length; index++)
        {
            TakeUpTexts(items[index] = At(mirrors[index])!);
        }

        return items;
    }

    public static ITEM* Add(MenuItem item, byte* name, byte* description)
    {
        var mirror = (ITEM*)(item.Mirror = (nint)Pool.Bind(item));
        (mirror->name, mirror->description) = (new TEXT(name), new TEXT(item.Description.Length > 0 ? description : null));
        Store(item);
        return mirror;
    }

    public static void Remove(MenuItem item)
    {
        *PointerTo(item) = default;
        Pool.Release((void*)item.Mirror);
        item.Mirror = 0;
    }

    /// <summary>No call renames an item, so programs write over its texts, or point it to others.</summary>
    public static void TakeUpTexts(MenuItem item)
    {
        if (PointerTo(item) is var mirror && mirror is not null && item.Menu is not { IsPosted: true })
        {
            item.Rename(Read(mirror->name, item.Name), Read(mirror->description, item.Description));
        }

        static string Read(TEXT text, string known) => Ascii.Equals(text.Bytes, known) ? known : Locale.Decode(text.Bytes);
    }

    public static void Enter(ITEM* mirror) => MenuMirrors.Enter(MenuMirrors.PointerTo(At(mirror)?.Menu));

    public static void Publish(ITEM* mirror)
    {
        MenuItem? item = MirrorPool<MenuItem>.At(mirror);
        Store(item);
        MenuMirrors.Publish(MenuMirrors.PointerTo(item?.Menu));
    }

    public static void Store(MenuItem? item)
    {
        if (item is null)
        {
            return;
        }

        ITEM* mirror = PointerTo(item);
        mirror->imenu = MenuMirrors.PointerTo(item.Menu);
        mirror->userptr = UserPointer.Unbox(item.Tag);
        (mirror->opt, mirror->value) = (item.Options, item.IsChecked);
        (mirror->index, mirror->y, mirror->x) = ((short)item.Index, (short)item.Row, (short)item.Column);
        mirror->left = PointerTo(item.Left);
        mirror->right = PointerTo(item.Right);
        mirror->up = PointerTo(item.Up);
        mirror->down = PointerTo(item.Down);
    }
}
