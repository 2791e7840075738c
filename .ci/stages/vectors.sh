# Every row of the security test vectors, and the algorithms without SNOW 3G and ZUC.
cargo test --locked -p nas-security --lib tests::vectors -- --ignored --nocapture
cargo test --locked -p nas-security --lib --no-default-features
