#!/usr/bin/env bash
# Runs every test, with none skipped. On Debian and Ubuntu it first installs the system packages that they need.
# Arguments go to dotnet test, as in: ./test.sh --filter Background
set -euo pipefail
cd "$(dirname "$0")"

packages=(
    gcc git inetutils-telnet libc6-dev libncurses-dev libvterm-dev ncurses-bin ncurses-term nodejs npm procps screen tmux
    zlib1g-dev
)
# What Native AOT also needs, and the programs that are run on the C library.
packages+=(binutils dialog htop less locales nano ncurses-examples python3 vim-tiny)

source tests/packages.sh
if command -v apt-get >/dev/null; then
    install_missing "${packages[@]}"
    # The name of this one depends on the distribution's Python.
    install_missing "lib$(basename "$(readlink -f /usr/bin/python3)")-testsuite"
else
    echo "This is not Debian or Ubuntu. The tests need your system's forms of: ${packages[*]}"
fi

npm ls --prefix tests/xterm >/dev/null 2>&1 ||
    npm install --prefix tests/xterm --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel error

log=$(mktemp)
trap 'rm -f "$log"' EXIT
if [[ $(uname) == Linux ]]; then
    export MANAGEDCURSES_C_LIBRARY=$PWD/artifacts/native
    dotnet publish src/ManagedCurses.Native --configuration Release --output "$MANAGEDCURSES_C_LIBRARY"
fi

status=0
dotnet test --project tests/ManagedCurses.Tests --configuration Release --no-ansi --no-progress --fail-skips on "$@" |
    tee "$log" || status=$?

count() { sed -n "s/^  $1: \([0-9]*\)$/\1/p" "$log" | tail -1; }
passed=$(count succeeded)
[[ -z $passed ]] || echo "$passed passed, $(count failed) failed"
((status == 0 && ${passed:-0} > 0))
