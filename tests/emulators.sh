#!/usr/bin/env bash
# Runs the object API in real terminal emulators under Xvfb, and plays their user with xdotool.
# Not part of ./test.sh. On Debian and Ubuntu it first installs what it needs.
#
#   tests/emulators.sh [xterm|pterm|qterminal|kitty]...
#
# The screenshots and logs are left in artifacts/emulators.
set -euo pipefail
cd "$(dirname "$0")/.."

emulators=("$@")
(($#)) || emulators=(xterm pterm qterminal kitty)
results=$PWD/artifacts/emulators
host=$PWD/tests/ManagedCurses.TestHost/bin/Release/net10.0/ManagedCurses.TestHost.dll
work=$(mktemp -d)
server='' emulator='' failures=0
trap 'kill $emulator $server 2>/dev/null || true; wait; rm -rf "$work"' EXIT

source tests/desktop.sh
source tests/packages.sh

check() {
    local what=$1 wanted=$2 got=$3
    if [[ $got == "$wanted" ]]; then
        echo "ok    $name: $what"
    else
        echo "FAIL  $name: $what: wanted '$wanted', got '$got'"
        failures=$((failures + 1))
    fi
}

# The emulator's shell. It runs the program once for each "go" file, and logs its status and whatever it left unread.
write_session() {
    cat >"$work/session" <<EOF
#!/bin/bash
trap : INT QUIT
ulimit -c 0
printf '\e[?25l'
echo \$\$ >'$work/started'
while sleep 0.1; do
    [[ -e '$work/go' ]] || continue
    rm '$work/go'
    modes=\$(stty -g)
    dotnet '$host' Key.Log '$log'
    status=\$?
    [[ \$(stty -g) == "\$modes" ]] || status+=' with other modes'
    read -r -s -t 0.3 -N 100 unread
    echo "status \$status\${unread:+ unread \${unread@Q}}" >>'$log'
done
EOF
    chmod +x "$work/session"
}

start_emulator() {
    local command
    case $name in
        xterm) command=(xterm -tn xterm-256color -xrm '*metaSendsEscape: true' -xrm '*allowTcapOps: true' -e) ;;
        pterm) command=(pterm -e) ;;
        qterminal) command=(qterminal -e) ;;
        kitty) command=(kitty --config NONE) ;;
    esac
    rm -f "$work/started" "$work/go"
    write_session
    # A background job starts with SIGINT and SIGQUIT ignored, and would hand that down.
    env --default-signal HOME="$work" XDG_CONFIG_HOME="$work" XDG_RUNTIME_DIR="$work" "${command[@]}" "$work/session" \
        >"$results/$name.errors" 2>&1 &
    emulator=$!
    within 60 test -s "$work/started"
    within 60 find_window
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 200 200
}

find_window() { window=$(xdotool search --onlyvisible --limit 1 --class "$name"); }

fresh_lines() { tail -n "+$((seen + 1))" "$log"; }

has_logged() { fresh_lines | grep -qE "$1"; }

# Waits for a line, and sets $heard to the lines since the last wait, joined by commas.
hear() {
    within 30 has_logged "$1" || true
    heard=$(fresh_lines | paste -sd,)
    seen=$(wc -l <"$log")
}

start_program() {
    touch "$work/go"
    hear '^features'
}

# Keys go by their X key codes, which are places on the keyboard whatever the layout.
declare -A codes=(
    [a]=38 [b]=56 [c]=54 [e]=26 [q]=24 [8]=17 [equal]=21 [backslash]=51 [return]=36 [up]=111 [keypad1]=87
    [ctrl]=37 [shift]=50 [alt]=64 [altgr]=108 [caps]=66 [num]=77
)

press() {
    local chord key downs ups
    for chord in "$@"; do
        downs=() ups=()
        for key in ${chord//+/ }; do
            downs+=(keydown "${codes[$key]}")
            ups=(keyup "${codes[$key]}" "${ups[@]}")
        done
        xdotool "${downs[@]}" "${ups[@]}"
    done
}

# Presses keys, and compares the events. A last Return shows that all have arrived.
expect() {
    local what=$1 wanted=$2
    press "${@:3}" return
    hear '^key Enter$|^status'
    check "$what" "${wanted:+$wanted,}key Enter" "$heard"
}

# Presses keys that must end the program with a status, and starts it again.
expect_end() {
    press "${@:3}"
    within 10 has_logged '^status' || kill $(pgrep -P "$(cat "$work/started")")
    hear '^status'
    check "$1" "status $2" "$heard"
    start_program
}

# The emulators load a new layout at their own pace, and the first key after it can get the wrong modifiers.
use_layout() {
    setxkbmap "$1"
    sleep 1
    press return
    hear '^key Enter'
}

# The scroll bar is cut off, since it changes on the alternate screen.
photograph() { import -window root -crop 460x250+0+0 +repage "$results/$name-$1.png"; }

is_still() {
    photograph earlier
    sleep 1
    photograph "$1"
    [[ $(differences earlier "$1") == 0 ]]
}

differences() { compare -metric AE "$results/$name-$1.png" "$results/$name-$2.png" null: 2>&1 || true; }

check_opening() {
    within 30 is_still before
    touch "$log.hold" "$work/go"
    hear '^open'
    within 30 is_still opened
    check 'pixels changed by opening' 0 "$(differences before opened)"
    rm "$log.hold"
    hear '^features'
    case $name in
        xterm) check 'RGB is detected' RgbColor "$(grep -o RgbColor <<<"$heard")" ;;
        kitty) check 'its features are detected' 'SynchronizedOutput KittyKeyboard' \
            "$(grep -oE 'SynchronizedOutput|KittyKeyboard' <<<"$heard" | xargs)" ;;
    esac
    check 'no reply comes as a key' features "${heard%% *}$(grep -o ',key.*' <<<"$heard")"
    within 30 is_still answered
    check 'pixels changed by the later queries' 0 "$(differences before answered)"

    # This shows that the pictures are of the terminal.
    expect 'a key that paints' 'key b' b
    within 30 is_still painted
    check 'painting shows' 1 "$(($(differences before painted) > 10000))"
    rm "$results/$name-earlier.png"
}

check_locks() {
    expect 'plain keys' 'key a,key A,key Control+a,key Alt+a,key Up' a shift+a ctrl+a alt+a up
    expect_end 'Ctrl-C' 130 ctrl+c
    press caps
    expect 'Caps Lock' 'key A,key a,key Control+a,key Up' a shift+a ctrl+a up
    expect_end 'Ctrl-C with Caps Lock' 130 ctrl+c
    press caps

    # In keypad mode PuTTY sends the Num Lock key as a VT100's PF1.
    local num_lock=''
    [[ $name != pterm ]] || num_lock='key F1'
    expect 'Num Lock goes on' "$num_lock" num
    expect 'Num Lock' 'key 1,key a,key Control+a,key Up' keypad1 a ctrl+a up
    expect_end 'Ctrl-C with Num Lock' 130 ctrl+c
    expect_end 'Ctrl-\ with Num Lock' 131 ctrl+backslash
    expect 'Num Lock goes off' "$num_lock" num
}

check_layouts() {
    use_layout ru,us
    expect 'Russian letters' 'key ф,key Ф' a shift+a

    # PuTTY sends the bare letter for these, to any program.
    if [[ $name != pterm ]]; then
        expect 'Ctrl with a Russian letter' 'key Control+a' ctrl+a
        expect_end 'Ctrl-C on a Russian layout' 130 ctrl+c
    fi

    use_layout de
    expect 'AltGr' 'key @,key €,key [' altgr+q altgr+e altgr+8
    expect 'dead keys' 'key é,key È' equal e shift+equal shift+e
    expect_end 'Ctrl-C on a German layout' 130 ctrl+c
    use_layout us
}

check_mouse() {
    xdotool mousemove 210 210 click 1 click 4
    press return
    hear '^key Enter'
    check 'a click and the wheel' 'mouse Press,mouse Release,mouse WheelUp,key Enter' \
        "$(sed -E 's/ [0-9]+,[0-9]+//g' <<<"$heard")"
}

check_ending() {
    press q
    hear '^status'
    check 'a plain end' 'status 0' "$heard"
}

if command -v apt-get >/dev/null; then
    install_missing "${emulators[@]}" fonts-dejavu-core imagemagick libgl1-mesa-dri procps x11-xkb-utils xdotool xfonts-base xvfb
fi

dotnet build tests/ManagedCurses.TestHost --configuration Release --verbosity quiet
mkdir -p "$results"
Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp -noreset 3>"$work/display" 2>"$results/Xvfb.errors" &
server=$!
within 60 test -s "$work/display"
DISPLAY=":$(cat "$work/display")"
export DISPLAY LC_ALL=C.UTF-8
unset WAYLAND_DISPLAY COLORTERM NO_COLOR

for name in "${emulators[@]}"; do
    log=$results/$name.log seen=0
    : >"$log"
    start_emulator
    check_opening
    check_locks
    check_layouts
    check_mouse
    check_ending
    kill "$emulator"
    wait "$emulator" || true
done

echo "$failures failed"
((failures == 0))
