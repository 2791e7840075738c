# The CMake package and the Zephyr module, from outside the checkout. Sourced by the firmware stage,
# after `make qemu`.

package=$PWD/bindings/c
zephyr_test=$PWD/zephyr/test
cargo_dir=$package/target/cmake
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cp -r "$package/example" "$outside/example"
cd "$outside"

# configure SOURCE BUILD OPTION...
configure() {
    cmake -S "$1" -B "$2" --toolchain "$outside/example/cortex-m4.cmake" -DUE_NAS_CARGO_DIR="$cargo_dir" \
        --no-warn-unused-cli "${@:3}" | grep -e '-- ue-nas: '
}

# Builds and runs, in a shell whose own settings would cost flash, or break the example.
run() {
    RUSTFLAGS=-Cforce-frame-pointers=yes CARGO_PROFILE_RELEASE_LTO=off UE_NAS_FORBIDDEN_PLMNS=4 CARGO_TERM_QUIET=true \
        cmake --build "$1" --target run | grep '^passed'
}

# Only opt-level z outlines, and Rust's own memmove would take 1.5 kB.
check_flags() {
    arm-none-eabi-nm -C "$1" | awk '
        / compiler_builtins::mem::memmove/ { unrolled++ }
        / OUTLINED_FUNCTION/ { outlined++ }
        END { exit !(outlined > 0 && !unrolled) }' || { echo "$1 has lost its flags" >&2; exit 1; }
}

configure example hard -Due_nas_DIR="$package/cmake" -DUE_NAS_TRACE=ON
configure example soft -Due_nas_DIR="$package/cmake" -DFLOAT_ABI=soft -DUE_NAS_IOT=ON -DUE_NAS_DATA_OFF=ON |
    grep ': iot,data-off,snow3g,card,'
for float in hard soft; do
    run $float
    check_flags $float/sensor
done
# The library is as small as the one that Cargo alone has built, give or take the order of its functions.
code_size() { arm-none-eabi-size -t "$1/$TARGET/release/libue_nas_c.a" | awk 'END {print $1}'; }
excess=$(($(code_size "$cargo_dir") - $(code_size "$package/target")))
((excess < 500)) || { echo "by CMake the library takes $excess octets more" >&2; exit 1; }
# From another folder Cargo builds the same library.
before=$(code_size "$package/target")
cargo build -q --locked --release --manifest-path "$package/Cargo.toml" --target "$TARGET" \
    --no-default-features --features lte,gsm-umts,snow3g,zuc,soft-card,test-control,trace
(($(code_size "$package/target") == before)) || { echo "from another folder the library differs" >&2; exit 1; }

echo "-- the Zephyr module, with a stand-in for Zephyr"
configure "$zephyr_test" zephyr -G Ninja -DFLOAT_ABI=soft | grep ': iot,snow3g,card,'
run zephyr | awk '{print} $6 > 5000 {print "its capacities were ignored"; exit 1}'
check_flags zephyr/app

echo "-- each processor gets its Rust target, from the C flags and from Kconfig"
while read -r cpu float symbol target; do
    configure "$package" "flags-$cpu-$float" -DCMAKE_C_FLAGS="-mthumb -mcpu=cortex-$cpu -mfloat-abi=$float" | grep " $target$"
    printf 'CONFIG_%s=y\n' UE_NAS "$symbol" >prj.conf
    if [ "$float" = hard ]; then echo CONFIG_FP_HARDABI=y >>prj.conf; fi
    configure "$zephyr_test" kconfig -DCONF_FILE="$outside/prj.conf" | grep " $target$" >/dev/null
done <<END
m0plus soft CPU_CORTEX_M0PLUS thumbv6m-none-eabi
m3 soft CPU_CORTEX_M3 thumbv7m-none-eabi
m4 softfp CPU_CORTEX_M4 thumbv7em-none-eabi
m7 hard CPU_CORTEX_M7 thumbv7em-none-eabihf
m23 soft CPU_CORTEX_M23 thumbv8m.base-none-eabi
m33 soft ARMV8_M_MAINLINE thumbv8m.main-none-eabi
m33 hard ARMV8_M_MAINLINE thumbv8m.main-none-eabihf
END
