# The recorded messages and captures, a gigabyte through the decoder, and each set of tables alone.
cargo test --locked -p ue-nas-cli --test command -- --ignored --nocapture
for features in "" lte gsm-umts lte,fields gsm-umts,fields; do
    cargo clippy --locked -p nas-codec --no-default-features --features "$features" -- -D warnings
done
