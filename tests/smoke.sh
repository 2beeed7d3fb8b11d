# Shared by wine-smoke.sh and arm64-smoke.sh: runs the scenario Screen.Smoke in tmux, and plays its user.
work=$(mktemp -d)
export LC_ALL=C.UTF-8
pane() { tmux -f /dev/null -S "$work/tmux" "$@"; }
clean_up() { pane kill-server 2>/dev/null || true; rm -rf "$work"; }
trap clean_up EXIT

expect() {
    for _ in $(seq 600); do
        if pane capture-pane -pJ | tr -d '\n' | grep -qE "$1"; then
            return
        fi
        sleep 0.2
    done
    pane capture-pane -pJ
    echo "Never saw: $1" >&2
    exit 1
}

# Builds the test host for a runtime identifier into $work/host.
publish() {
    dotnet publish "$(dirname "$0")/ManagedCurses.TestHost" -r "$1" --self-contained -p:UseAppHost=true \
        --artifacts-path "$work/build" -o "$work/host" --verbosity quiet
}

start() {
    pane new-session -d -x 100 -y 30 "$1; echo status \$?; sleep 600"
    expect 'ready 30x100'
    pane send-keys aé
    expect '<key a><key é>'
}

finish() {
    pane send-keys q
    expect 'name\?'
    pane send-keys Adx BSpace a Enter
    expect "$1"
    expect 'status 0'
    pane capture-pane -pJ | grep 'got '
}
