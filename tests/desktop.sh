# Sourced by the scripts that drive terminals under Xvfb.

# Runs a command until it succeeds, for at most some seconds.
within() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.1
    done
}
