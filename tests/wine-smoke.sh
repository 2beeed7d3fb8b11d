#!/bin/sh
# Runs the Windows console terminal under Wine, inside tmux: open, draw, read keys, give back.
# Not part of ./test.sh. Needs Debian's wine, wine64 and tmux, and downloads the win-x64 runtime pack.
set -eu

work=$(mktemp -d)
export WINEPREFIX="$work/prefix" WINEDEBUG=-all LC_ALL=C.UTF-8
pane() { tmux -S "$work/tmux" "$@"; }
trap 'pane kill-server 2>/dev/null || true; wineserver -k || true; rm -rf "$work"' EXIT

expect() {
    for _ in $(seq 300); do
        if pane capture-pane -pJ | tr -d '\n' | grep -qF "$1"; then
            return
        fi
        sleep 0.2
    done
    pane capture-pane -pJ
    echo "Never saw: $1" >&2
    exit 1
}

dotnet publish "$(dirname "$0")/ManagedCurses.TestHost" -r win-x64 --self-contained -p:UseAppHost=true \
    --artifacts-path "$work/build" -o "$work/host" --verbosity quiet
wineboot --init >/dev/null 2>&1

pane new-session -d -x 100 -y 30 "wine '$work/host/ManagedCurses.TestHost.exe' Terminal.Events async; echo status \$?; sleep 600"
expect '<enter><ready 30x100'
pane send-keys aé
expect '<key a><key é>'
pane send-keys q
expect '<key q><leave>'
expect 'status 0'
echo 'The Windows console works under Wine.'
