# The benchmarks pass the lints and run. Nothing is timed, and nothing is optimised.
cd benches
cargo fmt --check -p nas-benches -p nas-peers
cargo clippy -q --locked --workspace --all-targets -- -D warnings
cargo test -q --locked --bench stack -- 'codec|octets|derivation|transition|attach'
cargo run -q --locked --bin costliest | tail -n 1
cargo run -q --locked --bin fleet 2000 | tail -n 2
