# What every stage may call. Sourced by .ci/run.

export UE_NAS_DATA="${UE_NAS_DATA:-$PWD/../shared/data}"
export UE_NAS_CACHE="${UE_NAS_CACHE:-$HOME/.cache/ue-nas}"

# Runs a command while no other stage holds the named lock.
alone() {
    mkdir -p "$UE_NAS_CACHE"
    flock --close "$UE_NAS_CACHE/$1.lock" "${@:2}"
}

# Installs the Debian packages that are not installed yet.
need_apt() {
    local package missing=()
    for package; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    alone apt apt-get update -qq
    DEBIAN_FRONTEND=noninteractive alone apt apt-get install -y -qq --no-remove --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

# Installs Python packages into a virtual environment of our own, and puts it on the PATH.
need_pip() {
    alone pip sh -c '[ -x "$0/bin/pip" ] || python3 -m venv "$0"' "$UE_NAS_CACHE/venv"
    export PATH="$UE_NAS_CACHE/venv/bin:$PATH"
    alone pip pip install -q --disable-pip-version-check "$@"
}

# Installs a program from crates.io, unoptimised, since that is quicker.
need_cargo() {
    export PATH="$UE_NAS_CACHE/cargo/bin:$PATH"
    [ -x "$UE_NAS_CACHE/cargo/bin/$1" ] ||
        cargo install -q --debug --locked --root "$UE_NAS_CACHE/cargo" "$1" --version "$2"
}
