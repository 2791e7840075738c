# Exploration and more random walks, in full and as `iot`, a planted fault for each invariant, the
# strategies, and a short run of each fuzz target.
python3 .ci/tools/check_invariants.py
cargo test -q --locked -p nas-assurance --features proptest --test strategies
cargo run -q --locked -p nas-assurance --features proptest --example property_test
need_apt g++
fuzz/run 5
