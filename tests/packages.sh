# Sourced by the scripts that need Debian's packages.

# Installs those of the named packages that are missing.
install_missing() {
    local package missing=() as_root=()
    for package; do
        # Node.js often comes from elsewhere, in one package with npm.
        [[ $package == nodejs || $package == npm ]] && command -v "${package%js}" >/dev/null && continue
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing the system packages that the tests need: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get -o DPkg::Lock::Timeout=600 update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${missing[@]}"
}
