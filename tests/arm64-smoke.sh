#!/bin/sh
# Runs both APIs on Linux for arm64 under qemu-user: open, draw, read keys, resize, give back.
# Not part of ./test.sh. Needs Debian's qemu-user, libc6-arm64-cross, libstdc++6-arm64-cross and tmux, and downloads the
# linux-arm64 runtime pack.
set -eu
. "$(dirname "$0")/smoke.sh"
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu DOTNET_EnableWriteXorExecute=0 DOTNET_GCHeapHardLimit=10000000

(unset DOTNET_GCHeapHardLimit; publish linux-arm64)
start "modes=\$(stty -g); qemu-aarch64 '$work/host/ManagedCurses.TestHost' Screen.Smoke && test \$modes = \$(stty -g)"
pane send-keys Up
expect '<key Up>'
pane resize-window -x 90 -y 20
expect '<size 20x90>'
finish 'Arm64 got Ada'
echo 'Linux on arm64 works under qemu-user.'
