# The wheel installs in a fresh virtual environment outside the checkout, and passes its tests.
need_pip maturin
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}" PYTHONDONTWRITEBYTECODE=1
binding=$PWD/bindings/python
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

cd "$binding"
cargo fmt --check
maturin build --locked --profile dev --out "$outside"

cd "$outside"
python3 -m venv venv
venv/bin/pip install -q --disable-pip-version-check --no-compile \
    "$(echo ./ue_nas-*-abi3-*.whl)[hypothesis]" pytest mypy
venv/bin/pytest -q -p no:cacheprovider "$binding/tests"
venv/bin/python -m mypy.stubtest ue_nas._native

cd "$binding"
cargo clippy --locked -- -D warnings
