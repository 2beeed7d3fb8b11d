#!/usr/bin/env bash
# Runs every test, with none skipped. On Debian and Ubuntu it first installs the system packages that they need.
# The tests of the engine then run again with the library's assertions on.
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

passed=0 failed=0
count() { sed -n "s/^  $1: \([0-9]*\)$/\1/p" "$log" | tail -1; }
run_tests() {
    # A filter may leave one run no tests, which is exit code 8. A run that breaks off counts as a failure.
    local broke=0
    dotnet test --project tests/ManagedCurses.Tests --no-ansi --no-progress --fail-skips on --ignore-exit-code 8 "$@" |
        tee "$log" || broke=1
    local successes=$(count succeeded) failures=$(count failed)
    passed=$((passed + successes)) failed=$((failed + (failures > 0 ? failures : broke)))
}

run_tests --configuration Release "$@"

# The folders with the property, fuzz-target and differential tests, less what measures, compiles, or only varies the terminal.
folders=(Cells Drawing Editing Forms Input Layout Menus Rendering Robustness.Fuzz Terminfo Text XOpen)
chosen=$(printf '|FullyQualifiedName~Tests.%s' "${folders[@]}")
filter="(${chosen#|})$(printf '&FullyQualifiedName!~%s' Allocat OutputCostTests PrintwOverloadTests EveryColorTerminalTests)"
arguments=()
while (($# > 0)); do
    case $1 in
    --filter) filter="($filter)&($2)" && shift ;;
    --filter=*) filter="($filter)&(${1#*=})" ;;
    # xUnit's own filters cannot be combined with --filter.
    --filter-*) filter= && arguments+=("$1") ;;
    *) arguments+=("$1") ;;
    esac
    shift
done

run_tests --configuration Checked -p:RunAnalyzers=false ${filter:+--filter "$filter"} "${arguments[@]}"

echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))
