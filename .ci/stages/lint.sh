# Format and lints, on all code.
cargo fmt --all --check
cargo clippy --locked --workspace --all-targets -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --locked --workspace --no-deps

need_pip ruff mypy pytest playwright cryptography hypothesis
ruff check --no-cache
ruff format --no-cache --check
git ls-files -co --exclude-standard -z '*.py' '*.pyi' | xargs -0 mypy --strict --cache-dir target/mypy
