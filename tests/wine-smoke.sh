#!/bin/sh
# Runs both APIs on the Windows console under Wine: open, draw, read keys, give back.
# Not part of ./test.sh. Needs Debian's wine, wine64 and tmux, and downloads the win-x64 runtime pack.
set -eu
. "$(dirname "$0")/smoke.sh"
export WINEPREFIX="$work/prefix" WINEDEBUG=-all
trap 'wineserver -k || true; clean_up' EXIT

publish win-x64
wineboot --init >/dev/null 2>&1
start "env -u TERM wine '$work/host/ManagedCurses.TestHost.exe' Screen.Smoke"
# Neither API asks for the mouse, so the digit of the input mode that has mouse input and quick edit stays.
finish 'X64 got Ada; modes [0-9a-f]*([0-9a-f])[0-9a-f]/[0-9a-f]+, held [0-9a-f]\1[0-9a-f]/[0-9a-f]+, restored True'
echo 'The Windows console works under Wine.'
