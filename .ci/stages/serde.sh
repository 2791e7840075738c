# The `serde` feature works, and needs neither `std` nor `alloc`.
cargo test --locked -p ue-nas --features serde --test serde
cargo clippy --locked -p ue-nas --no-default-features --features lte,serde -- -D warnings
features=$(cargo tree --locked -p ue-nas --features serde -e normal --prefix none -f '{p} {f}' | grep '^serde')
if grep -Ew 'std|alloc' <<<"$features"; then exit 1; fi
