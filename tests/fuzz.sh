#!/usr/bin/env bash
# Fuzzes the parsers with SharpFuzz and afl-fuzz (Debian's afl++), one target at a time.
# Usage: tests/fuzz.sh [SECONDS [TARGET...]]
# Findings are left in artifacts/fuzz/TARGET. Once one is mended, copy it to the seeds, which the tests replay.
set -euo pipefail
cd "$(dirname "$0")/.."

seeds=tests/ManagedCurses.Fuzz/Seeds
seconds=${1:-300}
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <(ls $seeds)

program=$(mktemp -d)
trap 'rm -rf "$program"' EXIT
dotnet tool restore >/dev/null
dotnet build tests/ManagedCurses.Fuzz --configuration Release --output "$program" --verbosity quiet
dotnet sharpfuzz "$program/ManagedCurses.dll"

export AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1
status=0
for target in "${targets[@]}"; do
    found=artifacts/fuzz/$target
    rm -rf "$found" && mkdir -p "$found"
    afl-fuzz -V "$seconds" -t 10000 -i "$seeds/$target" -o "$found" -- dotnet "$program/ManagedCurses.Fuzz.dll" "$target" \
        >"$found/log" 2>&1 || { tail "$found/log"; exit 2; }
    echo "$target:" $(grep -E '^(run_time|execs_done|corpus_count|saved_crashes|saved_hangs) ' "$found/default/fuzzer_stats")
    ! compgen -G "$found/default/[ch]*/id*" || status=1
done
exit $status
