using ManagedCurses.Forms;

namespace ManagedCurses.Native;

// The types of fields, and the functions of the program's own types.
internal static unsafe partial class Calls
{
    public static int engine_set_field_type(Field? field, FieldType? type, void* arguments)
    {
        FieldType? former = CursesForms.field_type(field);
        int result = field is { IsFreed: true }
            ? Curses.E_BAD_ARGUMENT
            : (field ?? Field.Defaults).SetType(type, new VariadicArguments(arguments));
        TypeMirrors.PublishUses(former);
        TypeMirrors.PublishUses(type);
        return result;
    }

    public static void* field_arg(Field? field) => TypeMirrors.ArgumentOf(field);

    public static FIELDTYPE* new_fieldtype(void* checkField, void* checkCharacter)
    {
        if (CursesForms.new_fieldtype(Hook.ForField(checkField), Hook.ForCharacter(checkCharacter)) is not { } type)
        {
            return null;
        }

        FIELDTYPE* mirror = TypeMirrors.Add(type);
        mirror->fieldcheck = checkField;
        mirror->charcheck = checkCharacter;
        return mirror;
    }

    public static FIELDTYPE* link_fieldtype(FieldType? type1, FieldType? type2) =>
        CursesForms.link_fieldtype(type1, type2) is { } type ? TypeMirrors.Add(type) : null;

    public static int free_fieldtype(FieldType? type)
    {
        int result = CursesForms.free_fieldtype(type);
        if (result == Curses.E_OK)
        {
            TypeMirrors.Remove(type!);
        }

        return result;
    }

    public static int set_fieldtype_arg(FIELDTYPE* type, void* make, void* copy, void* free)
    {
        if (TypeMirrors.At(type) is not CustomType { IsFreed: false } own || make is null)
        {
            return Curses.E_BAD_ARGUMENT;
        }

        own.MakeArgument = arguments => Call(make, ((VariadicArguments)arguments).List);
        own.CopyArgument = copy is null ? null : block => Call(copy, UserPointer.Unbox(block));
        own.DisposeArgument = free is null ? null : block => Call(free, UserPointer.Unbox(block));
        type->makearg = make;
        type->copyarg = copy;
        type->freearg = free;
        type->status |= FIELDTYPE.HasArguments;
        return Curses.E_OK;

        static object? Call(void* function, void* argument) => UserPointer.Box((void*)C.host_call(function, argument, 0));
    }

    public static int set_fieldtype_choice(FIELDTYPE* type, void* next, void* previous)
    {
        int result = CursesForms.set_fieldtype_choice(TypeMirrors.At(type), Hook.ForField(next), Hook.ForField(previous));
        if (result == Curses.E_OK)
        {
            type->enum_next = next;
            type->enum_prev = previous;
            type->status |= FIELDTYPE.HasChoices;
        }

        return result;
    }
}
