# Every row of the security test vectors, and the algorithms without SNOW 3G and ZUC.
cargo test --locked -p nas-core --lib security::tests::vectors -- --ignored --nocapture
cargo test --locked -p nas-core --lib --no-default-features --features lte security::
