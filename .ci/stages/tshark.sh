# Every message, with every optional IE, as Wireshark reads it.
need_apt tshark
cargo test --locked -p nas-codec --test wireshark -- --include-ignored --nocapture
