#!/usr/bin/env bash
# Runs inline screens in real terminals under Xvfb, resizes their windows with xdotool, and reads their history back.
# Not part of ./test.sh. On Debian and Ubuntu it first installs what it needs.
#
#   tests/inline.sh [xterm|kitty|lxterminal|screen|tmux]...
#
# GNU Screen and tmux run in xterm. A lost or doubled line fails, and so does a stale row where none is expected.
# The screenshots and histories are left in artifacts/inline.
set -euo pipefail
cd "$(dirname "$0")/.."

terminals=("$@")
(($#)) || terminals=(xterm kitty lxterminal screen tmux)
results=$PWD/artifacts/inline
host=$PWD/tests/ManagedCurses.TestHost/bin/Release/net10.0/ManagedCurses.TestHost.dll
work=$(mktemp -d)
server='' emulator='' failures=0
trap 'kill $emulator $server 2>/dev/null || true; wait; rm -rf "$work"' EXIT

source tests/desktop.sh
source tests/packages.sh

# The terminal's shell. It fills the screen, runs the program, and has the history written down.
write_session() {
    cat >"$work/session" <<EOF
#!/bin/bash
touch '$work/started'
until [[ -e '$work/go' ]]; do sleep 0.1; done
seq -f 'old %g' 40
dotnet '$host' Inline.$scenario '$work/stop'
echo end
sleep 0.5
case $name in
    xterm) printf '\e[?11i' ;;
    kitty) kitty @ get-text --extent all >'$work/history' ;;
    screen) screen -X hardcopy -h '$work/history' ;;
    tmux) tmux capture-pane -p -J -S - >'$work/history' ;;
esac
touch '$work/ended'
until [[ -e '$work/leave' ]]; do sleep 0.1; done
EOF
    chmod +x "$work/session"
}

start_terminal() {
    local command class=xterm
    local xterm=(xterm -tn xterm-256color -sl 5000 -xrm "*printerCommand: cat >$work/history" -xrm '*printAttributes: 0'
        -xrm '*printerAutoClose: true' -e)
    case $name in
        xterm) command=("${xterm[@]}") ;;
        kitty) command=(kitty --config NONE -o allow_remote_control=yes -o font_size=8) class=kitty ;;
        lxterminal) command=(lxterminal --no-remote -e) class=lxterminal ;;
        screen) command=("${xterm[@]}" screen -U -q -c /dev/null -h 5000) ;;
        tmux) command=("${xterm[@]}" tmux -u -f /dev/null -S "$work/socket" new-session) ;;
    esac
    rm -f "$work"/{started,go,stop,ended,leave,history}
    write_session
    env --default-signal HOME="$work" XDG_CONFIG_HOME="$work" XDG_RUNTIME_DIR="$work" SCREENDIR="$work/screens" \
        "${command[@]}" "$work/session" >"$results/$name.errors" 2>&1 &
    emulator=$!
    within 60 test -e "$work/started"
    within 60 find_window "$class"
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 100 100
    resize 700 400
    touch "$work/go"
    sleep 3
}

find_window() { window=$(xdotool search --onlyvisible --class "$1" | tail -n 1) && [[ $window ]]; }

# The pause is longer than the time for which the cursor waits in its corner.
resize() {
    xdotool windowsize "$window" "$1" "$2"
    sleep 1.2
}

drag() {
    local width
    for width in $(seq "$@"); do
        xdotool windowsize "$window" "$width" 400
        sleep 0.02
    done
}

# Has a prompt print a line. The other program prints by itself.
add_line() {
    [[ $scenario == Progress ]] || { xdotool key a && sleep 0.3 && typed=$((typed + 1)); }
}

move_edges() {
    local size
    case $motion in
        steps)
            for size in '450 400' '800 400' '800 250' '400 450' '700 400'; do
                resize $size
                add_line
            done ;;
        drag)
            drag 700 -8 350 && drag 350 8 800 && drag 800 -8 500
            sleep 1.2
            add_line ;;
    esac
}

# VTE cannot be asked for its history, but a user can select it, from the first cell to the last.
copy_history() {
    xdotool key shift+Home sleep 0.5 mousemove 2 32 mousedown 1 sleep 0.2 mousemove 100 200 sleep 0.2 mousemove 400 490 \
        sleep 9 mouseup 1 sleep 0.3
    xclip -o -selection primary >"$work/history"
}

judge() {
    local history=$results/$case.txt total stale verdict=ok
    tr -d '\r\f' <"$work/history" | sed 's/ *$//' >"$history"
    total=$(sed -n 's/^total //p' "$history")

    # Only the numbers count: xterm cuts long lines. GNU Screen joins some, and drops its oldest as it narrows.
    if ! cmp -s <(echo 'old 40'; seq -f 'line %g' "${total:-$((typed + 1))}") \
        <(grep -aoE 'old 40|line [0-9]+' "$history"); then
        verdict=FAIL
    fi

    # A few cells at the right do not count: xterm keeps up to three beyond its edge, and shows them when it widens.
    # kitty 0.26 moves its cursor down for rows that it wraps below it, so a hidden cursor loses the top.
    stale=$(($(grep -acE 'LIVE|^#' "$history" || true) - 3))
    ((stale == 0)) || [[ $case == kitty-Progress-* && $stale -gt 0 ]] || verdict=FAIL
    printf '%-5s %s: %s stale rows\n' "$verdict" "$case" "$stale"
    [[ $verdict == ok ]] || failures=$((failures + 1))
}

if command -v apt-get >/dev/null; then
    install_missing "${terminals[@]}" xterm fonts-dejavu-core imagemagick libgl1-mesa-dri xclip xdotool xfonts-base xvfb
fi

dotnet build tests/ManagedCurses.TestHost --configuration Release --verbosity quiet
mkdir -p "$results"
Xvfb -displayfd 3 -screen 0 900x500x24 -nolisten tcp -noreset 3>"$work/display" 2>"$results/Xvfb.errors" &
server=$!
within 60 test -s "$work/display"
DISPLAY=":$(cat "$work/display")"
export DISPLAY LC_ALL=C.UTF-8
unset WAYLAND_DISPLAY COLORTERM NO_COLOR TMUX STY

for name in "${terminals[@]}"; do
    for case in "$name"-{Progress,Prompt}-{steps,drag}; do
        IFS=- read -r _ scenario motion <<<"$case"
        typed=0
        start_terminal
        add_line
        move_edges
        import -window root "$results/$case.png"
        touch "$work/stop"
        [[ $scenario == Progress ]] || xdotool key q
        within 30 test -e "$work/ended"
        [[ $name != lxterminal ]] || copy_history
        sleep 0.5
        judge
        touch "$work/leave"
        wait "$emulator" || true
    done
done

echo "$failures failed"
((failures == 0))
