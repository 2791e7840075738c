# Cortex-M and C: it builds, runs, cannot panic, and fits.
source .ci/cortex-m.sh
need_apt gcc make cmake ninja-build gcc-arm-none-eabi libnewlib-arm-none-eabi
need_cortex_m_target "$TARGET"
need_cortex_m_target thumbv7em-none-eabi
need_qemu
need_cargo defmt-print 1.2.0
need_cargo cbindgen 0.29.4
need_pip cryptography kconfiglib

echo "-- the C header is current and complete"
bindings/c/make-header | diff -u bindings/c/include/ue_nas.h -
python3 .ci/tools/check_c_names.py
python3 bindings/c/example/make_network.py | diff -u bindings/c/example/network.h -

echo "-- the C examples, with every function linked"
make -s -C bindings/c/example host qemu
(
    cd bindings/c
    arm-none-eabi-g++ -fsyntax-only -Wall -Wextra -Wpedantic -Werror -x c++ include/ue_nas.h
    # No global: the library has neither data nor bss.
    arm-none-eabi-size -t "target/$TARGET/release/libue_nas_c.a" | awk 'END {exit !($1 > 0 && $2 + $3 == 0)}'
    cargo fmt --check
    cargo clippy -q --locked --release --target "$TARGET" --no-default-features --features iot,engine-aes -- -D warnings
    cargo clippy -q --locked --release --target "$TARGET" --features soft-card -- -D warnings
)

echo "-- the C examples by CMake, for hard and soft float"
(source .ci/cmake.sh)

cd examples/firmware
echo "-- every feature and entry point links with no panic path"
cargo build -q --locked --release --features fields

echo "-- and at opt-level s"
CARGO_PROFILE_RELEASE_OPT_LEVEL=s cargo build -q --locked --release --features fields --bin everything --target-dir target/at-s

echo "-- the Rust example"
cargo run -q --release --features fields | defmt-print -e "target/$TARGET/release/nas-firmware" | tee target/example.log | grep ==
grep -q '== data sent' target/example.log
grep -q '== retried' target/example.log

echo "-- bare metal has no configuration with a default IMEISV or storage"
if cargo build -q --release -p nas-footprint --bin flash --features iot,planted-default 2>target/planted.log; then
    echo "it has compiled" >&2
    exit 1
fi
grep 'named `new` found for struct .*Config' target/planted.log
grep 'named `default` found for struct .*Config' target/planted.log

echo "-- a planted panic fails the link"
if cargo build -q --release -p nas-footprint --bin flash --features iot,planted-panic 2>target/planted.log; then
    echo "it has linked" >&2
    exit 1
fi
grep 'undefined symbol: the_image_has_a_panic_path' target/planted.log

cargo fmt --check -p nas-firmware -p nas-footprint
cargo clippy -q --release --workspace --features nas-firmware/fields,nas-footprint/lte,nas-footprint/gsm-umts,nas-footprint/planted-panic -- -D warnings

echo "-- the bound on the stack finds planted frames, and refuses what has none"
../../benches/footprint/bound/check

echo "-- the footprint"
../../benches/footprint/run
