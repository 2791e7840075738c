# What every stage may call. Sourced by .ci/run.

export UE_NAS_DATA="${UE_NAS_DATA:-$PWD/../shared/data}"
export UE_NAS_CACHE="${UE_NAS_CACHE:-$HOME/.cache/ue-nas}"

# Installs the Debian packages that are not installed yet.
need_apt() {
    local package missing=()
    for package; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

# Installs Python packages into a virtual environment of our own, and puts it on the PATH.
need_pip() {
    [ -x "$UE_NAS_CACHE/venv/bin/pip" ] || python3 -m venv "$UE_NAS_CACHE/venv"
    export PATH="$UE_NAS_CACHE/venv/bin:$PATH"
    pip install -q --disable-pip-version-check "$@"
}
