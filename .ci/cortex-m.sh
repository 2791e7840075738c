# The tools for building and running Cortex-M images. Sourced by the stages that need them.

export TARGET=thumbv7em-none-eabihf

# Where rustup cannot add the target, `core` is built once from conda-forge's copy of its source.
need_cortex_m_target() {
    [ -d "$(rustc --print sysroot)/lib/rustlib/$TARGET" ] && return
    local version sysroot
    version=$(rustc -V | cut -d' ' -f2)
    sysroot=$UE_NAS_CACHE/sysroot-$version
    if [ ! -d "$sysroot/lib/rustlib/$TARGET" ]; then
        timeout 60 rustup target add "$TARGET" 2>/dev/null && return
        rm -rf "$sysroot"
        alone conda micromamba create -q -y -p "$sysroot" -c conda-forge "rust-src=$version" >/dev/null
        RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
            cargo build -q --release --target "$TARGET" --target-dir "$sysroot/build" \
            --manifest-path "$sysroot/lib/rustlib/src/rust/library/Cargo.toml" \
            -p core -p compiler_builtins \
            --features compiler_builtins/rustc-dep-of-std,compiler_builtins/mem
        mkdir -p "$sysroot/lib/rustlib/$TARGET/lib"
        cp "$sysroot/build/$TARGET"/release/deps/*.r{lib,meta} "$sysroot/lib/rustlib/$TARGET/lib"
    fi
    export CARGO_TARGET_THUMBV7EM_NONE_EABIHF_RUSTFLAGS="--sysroot $sysroot"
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
