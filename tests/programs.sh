#!/usr/bin/env bash
# Runs Debian's programs on ncurses and on the C library, and compares what they show and the tty's modes.
# It installs the programs, and publishes the library unless --library names one. See --help.
set -euo pipefail
here=$(dirname "$0")
export PYTHONDONTWRITEBYTECODE=1

install_missing() {
    local missing=() as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${missing[@]}"
}

install_missing binutils gcc git libc6-dev libvterm0 python3
if [[ " $* " != *" --help "* && " $* " != *" -h "* ]]; then
    packages=$(python3 "$here/programs/compare.py" --packages "$@")
    install_missing $packages
    [[ " $*" == *" --library"* ]] ||
        dotnet publish "$here/../src/ManagedCurses.Native" --configuration Release --output "$here/../artifacts/native"
fi
exec python3 "$here/programs/compare.py" "$@"
