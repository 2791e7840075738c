# The public API in Rust, C and Python is the one that api/ records.
.ci/tools/public_api.py
