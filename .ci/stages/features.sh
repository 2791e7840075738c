# LTE alone, 2G and 3G alone, and both: each builds with no warning and passes its scenarios.
for features in lte gsm-umts lte,gsm-umts; do
    options=(--locked -p ue-nas-cli --no-default-features --features "$features")
    cargo clippy "${options[@]}" -- -D warnings
    echo "-- $features"
    cargo run -q "${options[@]}" -- run conformance | grep -v '^PASS\|^SKIP' | tee target/features.log
    # A build that skipped everything would also exit 0.
    grep -Eq '^[1-9][0-9]+ passed, 0 failed' target/features.log
done
# The full build skips nothing.
grep -Eq '^[0-9]+ passed, 0 failed$' target/features.log
# Firmware with other features takes the sleep record of the full build.
cargo test -q --locked -p ue-nas --no-default-features --features lte,snow3g,zuc --test firmware sleep::
