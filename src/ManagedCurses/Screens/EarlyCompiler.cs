using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;

namespace ManagedCurses.Screens;

/// <summary>
/// Has the JIT compile the drawing and rendering code on another core, while the first screen opens its terminal.
/// </summary>
/// <remarks>It runs none of that code. Under Native AOT, and on one core, it does nothing.</remarks>
internal static class EarlyCompiler
{
    private const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;

    private static bool _hasStarted;

    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1
            && !Interlocked.Exchange(ref _hasStarted, true))
        {
            new Thread(CompileFirstFrame) { IsBackground = true, Name = "ManagedCurses JIT" }.UnsafeStart();
        }
    }

    // Roughly in the reverse of the order of their use, so that the two threads do not wait for the same method.
    private static void CompileFirstFrame()
    {
        Compile(typeof(CellSpans));
        Compile(typeof(RunWriter));
        Compile(typeof(CellScan));
        Compile(typeof(Lanes));
        Compile(typeof(RowPainter));
        Compile(typeof(StyleCache));
        Compile(typeof(TransitionCache));
        Compile(typeof(RenditionWriter));
        Compile(typeof(CursorPlanner));
        Compile(typeof(Renderer));
        Compile(typeof(GlyphEncoder));
        Compile(typeof(LineSymbols));
        Compile(typeof(RenditionResolver));
        Compile(typeof(RowMatcher));
        Compile(typeof(Compositor));
        Compile(typeof(AsciiRuns));
        Compile(typeof(LineDrawer));
        Compile(typeof(BackgroundChange));
        Compile(typeof(BackgroundRules));
        Compile(typeof(PackedCell));
        Compile(typeof(PackedColors));
        Compile(typeof(CharacterShifter));
        Compile(typeof(SgrRenditions));
        Compile(typeof(Command));
        Compile(typeof(CellGrid));
        Compile(typeof(DirtyRows));
        Compile(typeof(Canvas));
        Compile(typeof(ScrollFinder));
    }

    private static void Compile([DynamicallyAccessedMembers(Methods)] Type type)
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
            | BindingFlags.Instance | BindingFlags.Static;
        foreach (MethodInfo method in type.GetMethods(Own))
        {
            if (!method.ContainsGenericParameters && !method.IsVirtual)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
