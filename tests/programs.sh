#!/usr/bin/env bash
# Runs Debian's programs on ncurses and on the C library, and compares what they show and the tty's modes.
# It installs the programs, and publishes the library unless --library names one. See --help.
set -euo pipefail
here=$(dirname "$0")
export PYTHONDONTWRITEBYTECODE=1

source "$here/packages.sh"
install_missing binutils gcc git libc6-dev libvterm0 python3
if [[ " $* " != *" --help "* && " $* " != *" -h "* ]]; then
    packages=$(python3 "$here/programs/compare.py" --packages "$@")
    install_missing $packages
    [[ " $*" == *" --library"* ]] ||
        dotnet publish "$here/../src/ManagedCurses.Native" --configuration Release --output "$here/../artifacts/native"
fi
exec python3 "$here/programs/compare.py" "$@"
