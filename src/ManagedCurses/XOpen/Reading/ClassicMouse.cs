using System.Buffers;
using System.Runtime.CompilerServices;
using ManagedCurses.Input;
using ManagedCurses.Screens;

namespace ManagedCurses.XOpen;

/// <summary>The mouse of the X/Open API: it stands between the reader and getch, and turns reports into KEY_MOUSE.</summary>
internal sealed class ClassicMouse(Screen screen)
{
    public const int DefaultInterval = 166;

    // A program may never call getmouse.
    private const int MostUnclaimed = 64;

    private readonly ClickResolver _resolver = new();

    // On other terminals the same bytes can be keys.
    private readonly bool _mayGetReports = Reports.AreUnderstood(screen.Description);

    // The events whose KEY_MOUSE has been given or pushed back, oldest first.
    private readonly List<MEVENT> _unclaimed = [];

    // What came while a click was still open, and has to wait behind it.
    private ClassicKey? _overtaken;
    private (byte[] On, byte[] Off)? _switch;

    /// <summary>Whether the mouse has been asked for, on a terminal that has one.</summary>
    public bool IsStarted { get; private set; }

    public uint Mask => _resolver.Mask;

    /// <summary>The most milliseconds between the reports that make up a click.</summary>
    public int Interval { get; set; } = DefaultInterval;

    /// <summary>The reports that the program is not known to have asked for.</summary>
    public ReportKinds Unasked =>
        _mayGetReports ? (ReportKinds.Focus | (Mask == 0 ? ReportKinds.Mouse : 0)) & ~PrintedModes.Asked : ReportKinds.None;

    public void SetMask(uint mask)
    {
        if (!IsStarted && (mask == 0 || !Start()))
        {
            return;
        }

        _resolver.Mask = mask & (Curses.ALL_MOUSE_EVENTS | Curses.REPORT_MOUSE_POSITION);
        screen.Terminal.Modes.SetMouseWanted(Mask != 0);
        (byte[] on, byte[] off) = _switch ??= (SwitchBytes(on: true).ToArray(), SwitchBytes(on: false).ToArray());
        screen.Control.Switches.Turn("mouse", Mask != 0, on, off);
    }

    /// <summary>The next key, where reports are KEY_MOUSE. Those that the mask leaves out are skipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ClassicKey Read(Deadline deadline, ClassicRead how)
    {
        if (screen.Input.PushedBackCount > 0)
        {
            return ClassicKey.Of(screen.Input.ReadToken(Deadline.Passed, how));
        }

        MEVENT resolved;
        while (!_resolver.TryTake(out resolved))
        {
            bool awaitsClick = _resolver.IsOpen;
            if (_overtaken is not { } key)
            {
                Deadline until = awaitsClick ? Deadline.After(TimeSpan.FromMilliseconds(Interval)) : deadline;
                InputToken token = screen.Input.ReadToken(until, how);
                if (token.Kind == TokenKind.Mouse)
                {
                    _resolver.Add(token.Mouse, waitsForMore: Interval > 0);
                    continue;
                }

                key = ClassicKey.Of(token);
            }

            _overtaken = awaitsClick && key.Kind != TokenKind.None ? key : null;
            if (!awaitsClick)
            {
                return key;
            }

            _resolver.Close();
        }

        Offer(resolved);
        return new ClassicKey(TokenKind.KeyCode, Curses.KEY_MOUSE);
    }

    /// <summary>Makes an event the one that getmouse gives next.</summary>
    public void Offer(MEVENT mouse)
    {
        if (_unclaimed.Count == MostUnclaimed)
        {
            _unclaimed.RemoveAt(0);
        }

        _unclaimed.Add(mouse);
    }

    public bool TryClaim(out MEVENT mouse)
    {
        bool exists = Mask != 0 && _unclaimed.Count > 0;
        mouse = exists ? _unclaimed[^1] : default;
        if (exists)
        {
            _unclaimed.RemoveAt(_unclaimed.Count - 1);
        }

        return exists;
    }

    public void Discard()
    {
        _overtaken = null;
        _resolver.Clear();
    }

    private bool Start()
    {
        IsStarted = _mayGetReports;
        if (IsStarted && !screen.Keys.Has(Curses.KEY_MOUSE))
        {
            screen.Keys.Define("\e[M"u8, Curses.KEY_MOUSE);
        }

        return IsStarted;
    }

    private ReadOnlySpan<byte> SwitchBytes(bool on)
    {
        if (screen.Description.ExtendedText("XM") is not { } described)
        {
            return on ? "\e[?1000h"u8 : "\e[?1000l"u8;
        }

        var bytes = new ArrayBufferWriter<byte>();
        described.Expand(bytes, on ? 1 : 0);
        return bytes.WrittenSpan;
    }
}
