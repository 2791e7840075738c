"""Writes the records of format 1 beside it, from docs/stored-state.md and with no code of ue-nas.

They stand for what is in the flash of devices in the field, so they must never change.
"""

import zlib
from pathlib import Path

HOME = "00f110"


def foreign(mnc: int) -> str:
    """The PLMN 262 with this MNC."""
    return f"62f2{mnc % 10}{mnc // 10}"


def back_off(label: str, left: int) -> str:
    """A T3396 for an APN of one label."""
    key = 0x811C9DC5
    for octet in bytes([len(label)]) + label.encode():
        key = (key ^ octet) * 0x01000193 % 2**32
    return (key.to_bytes(4, "little") + left.to_bytes(5, "little")).hex() + "00"


def record(equivalents: int, forbidden: int, csgs: int, back_offs: int) -> bytes:
    """Every tag, with lists of these lengths."""
    items = [
        (1, "0910101032547698"),
        (2, "00010203"),
        (3, HOME + "8001 02 c0000003"),
        (4, HOME + "0001"),
        (5, "c0000005"),
        (6, "060606"),
        (7, HOME + "0007 08"),
        (8, "00000008"),
        (9, HOME + "0009"),
        (10, HOME),
        (11, HOME),
        (12, HOME),
        *((12, foreign(50 + number)) for number in range(1, equivalents)),
        *((13, foreign(1 + number)) for number in range(forbidden)),
        *((14, f"{HOME}{14 + number:08x}") for number in range(csgs)),
        (15, "0101" + "c1" * 16 + "11" * 16 + "a1" * 8),
        (16, "0200" + "c2" * 16 + "12" * 16 + "a2" * 8),
        (17, "03 01 02 00000123 00000045" + "5a" * 32),
        (18, back_off("ims", 18_000_000)),
        *((18, back_off(f"apn{number}", 9_000_000)) for number in range(1, back_offs)),
        (19, HOME + "00"),
        (20, HOME + "01"),
        (21, "02"),
        *((tag, f"{tag * 10_000:016x}") for tag in range(32, 37)),
        (200, "ffff"),  # Of some later version.
    ]
    values = [(tag, bytes.fromhex(value)) for tag, value in items]
    body = b"".join(bytes([tag, len(value)]) + value for tag, value in values)
    whole = b"UN\x01" + (9 + len(body) + 4).to_bytes(2) + (41).to_bytes(4) + body
    return whole + zlib.crc32(whole).to_bytes(4)


Path(__file__).with_name("format-1.bin").write_bytes(record(2, 2, 1, 1))
Path(__file__).with_name("format-1-longest.bin").write_bytes(record(16, 32, 32, 12))
