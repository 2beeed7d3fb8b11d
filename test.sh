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

install_missing() {
    local missing=() as_root=()
    for package in "${packages[@]}"; do
        # Node.js often comes from elsewhere, in one package with npm.
        [[ $package == nodejs || $package == npm ]] && command -v "${package%js}" >/dev/null && continue
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing the system packages that the tests need: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

if command -v apt-get >/dev/null; then
    install_missing
    # The name of this one depends on the distribution's Python.
    packages=("lib$(basename "$(readlink -f /usr/bin/python3)")-testsuite")
    install_missing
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
