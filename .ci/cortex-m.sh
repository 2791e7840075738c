# The tools for building and running Cortex-M images. Sourced by the stages that need them.

export TARGET=thumbv7em-none-eabihf

# Where rustup cannot add the target, `core` is built once from conda-forge's copy of its source.
need_cortex_m_target() {
    local target=$1 version sysroot
    [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ] && return
    version=$(rustc -V | cut -d' ' -f2)
    sysroot=$UE_NAS_CACHE/sysroot-$version
    if [ ! -d "$sysroot/lib/rustlib/$target" ]; then
        timeout 60 rustup target add "$target" 2>/dev/null && return
        if [ ! -d "$sysroot/lib/rustlib/src" ]; then
            rm -rf "$sysroot"
            alone conda micromamba create -q -y -p "$sysroot" -c conda-forge "rust-src=$version" >/dev/null
        fi
        RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
            cargo build -q --release --target "$target" --target-dir "$sysroot/build" \
            --manifest-path "$sysroot/lib/rustlib/src/rust/library/Cargo.toml" \
            -p core -p compiler_builtins \
            --features compiler_builtins/rustc-dep-of-std,compiler_builtins/mem
        mkdir -p "$sysroot/lib/rustlib/$target/lib"
        cp "$sysroot/build/$target"/release/deps/*.r{lib,meta} "$sysroot/lib/rustlib/$target/lib"
    fi
    local name=${target^^}
    export "CARGO_TARGET_${name//-/_}_RUSTFLAGS=--sysroot $sysroot"
}

# Installing the package can remove newer QEMU tools, so it is unpacked instead.
need_qemu() {
    command -v qemu-system-arm >/dev/null && return
    local folder=$UE_NAS_CACHE/qemu
    if [ ! -x "$folder/usr/bin/qemu-system-arm" ]; then
        mkdir -p "$folder"
        alone apt apt-get update -qq
        (cd "$folder" && alone apt apt-get download -qq qemu-system-arm 2>/dev/null && dpkg -x qemu-system-arm_*.deb .)
    fi
    # shellcheck disable=SC2046
    need_apt $(dpkg -f "$folder"/qemu-system-arm_*.deb Depends | tr ',' '\n' | awk '$1 ~ /^lib/ {print $1}')
    export PATH="$folder/usr/bin:$PATH"
}
