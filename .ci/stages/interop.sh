# Our UE against nextepc and Osmocom, in a network namespace of their own.
tools/interop/cores install
cargo build --locked -p ue-nas-cli
cargo test --locked -p nas-interop --test cores --no-run
# The cores run on real time, so they go ahead of any build beside them.
nice -n -10 tools/interop/cores run cargo test --frozen -p nas-interop --test cores -- --ignored --test-threads 1
