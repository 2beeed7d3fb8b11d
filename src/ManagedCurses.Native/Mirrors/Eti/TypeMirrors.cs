using System.Runtime.InteropServices;
using ManagedCurses.Forms;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each FIELDTYPE in step with its <see cref="FieldType"/>.</summary>
internal static unsafe class TypeMirrors
{
    private const int OpaqueBlockSize = 64;

    private static readonly MirrorPool<FieldType> Pool = new(sizeof(FIELDTYPE));

    // Null would take a field's type away, so a freed pointer stands for this.
    private static readonly FieldType Freed = Spent.By<FieldType>(new CustomType(null, null), free_fieldtype);

    // Stands for the arguments of a built-in or linked type. The manual calls those opaque, but programs ask if there are any.
    private static readonly void* OpaqueBlock = NativeMemory.AllocZeroed(OpaqueBlockSize);

    // Programs read the pointers to the built-in types before any call, so C has the structures. They are in this order.
    static TypeMirrors()
    {
        ReadOnlySpan<FieldType> builtIn = [TYPE_ALNUM, TYPE_ALPHA, TYPE_ENUM, TYPE_INTEGER, TYPE_IPV4, TYPE_NUMERIC, TYPE_REGEXP];
        for (int index = 0; index < builtIn.Length; index++)
        {
            builtIn[index].Mirror = (nint)Pool.Bind(builtIn[index], C.host_field_type(index));
        }
    }

    public static FieldType? At(FIELDTYPE* mirror) => mirror is null ? null : MirrorPool<FieldType>.At(mirror) ?? Freed;

    public static FIELDTYPE* PointerTo(FieldType? type) => type is null ? null : (FIELDTYPE*)type.Mirror;

    public static FIELDTYPE* Add(FieldType type)
    {
        var mirror = (FIELDTYPE*)(type.Mirror = (nint)Pool.Bind(type));
        if (type is LinkedType linked)
        {
            mirror->left = PointerTo(linked.First);
            mirror->right = PointerTo(linked.Second);
            int inherited = (mirror->left->status | mirror->right->status) & ~FIELDTYPE.IsBuiltIn;
            mirror->status = (ushort)(FIELDTYPE.IsLinked | inherited);
            PublishUsesOfParts(linked);
        }

        return mirror;
    }

    public static void Remove(FieldType type)
    {
        PublishUsesOfParts(type as LinkedType);
        Pool.Release((void*)type.Mirror);
        type.Mirror = 0;
    }

    /// <summary>The library counts as one user of a built-in type.</summary>
    public static void PublishUses(FieldType? type)
    {
        if (type is { Mirror: not 0 })
        {
            PointerTo(type)->@ref = type.Uses + (type is BuiltInType ? 1 : 0);
        }
    }

    public static void* ArgumentOf(Field? field) => field_type(field) switch
    {
        CustomType => UserPointer.Unbox(field_arg(field)),
        { } type when (PointerTo(type)->status & FIELDTYPE.HasArguments) != 0 => OpaqueBlock,
        _ => null,
    };

    private static void PublishUsesOfParts(LinkedType? type)
    {
        PublishUses(type?.First);
        PublishUses(type?.Second);
    }
}
