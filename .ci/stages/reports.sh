# The reports of `ue-nas run`, as tshark, an XML parser and a browser read them.
need_apt tshark chromium
need_pip playwright pytest
cargo build --locked -p ue-nas-cli
UE_NAS="${CARGO_TARGET_DIR:-$PWD/target}/debug/ue-nas" pytest -q -p no:cacheprovider tools/cli/tests/reports
