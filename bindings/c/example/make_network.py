"""Prints network.h: the exchanges, worked out with no code of ue-nas. Needs `cryptography`."""

import hmac

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.cmac import CMAC

K, OPC, RAND = bytes(range(16)), bytes(range(16, 32)), bytes(range(32, 48))
SQN, AMF, PLMN = (32).to_bytes(6), bytes.fromhex("8000"), bytes.fromhex("00f110")
UPLINK, DOWNLINK = 0, 1


def xor(one: bytes, other: bytes) -> bytes:
    """As long as the shorter."""
    return bytes(a ^ b for a, b in zip(one, other, strict=False))


def aes(block: bytes) -> bytes:
    """One block under K."""
    return Cipher(algorithms.AES(K), modes.ECB()).encryptor().update(block)


def milenage(value: bytes, rotation: int, constant: int, added: bytes = bytes(16)) -> bytes:
    """One output block of TS 35.206 4.1. The rotation is in octets."""
    masked = xor(value, OPC)
    block = xor(masked[rotation:] + masked[:rotation], constant.to_bytes(16))
    return xor(aes(xor(block, added)), OPC)


def derive(key: bytes, code: int, *parameters: bytes) -> bytes:
    """TS 33.220 annex B."""
    text = bytes([code]) + b"".join(value + len(value).to_bytes(2) for value in parameters)
    return hmac.digest(key, text, "sha256")


TEMP = aes(xor(RAND, OPC))
AK, RES = milenage(TEMP, 0, 1)[:6], milenage(TEMP, 0, 1)[8:]
AUTN = xor(SQN, AK) + AMF + milenage((SQN + AMF) * 2, 8, 0, TEMP)[:8]
K_ASME = derive(milenage(TEMP, 4, 2) + milenage(TEMP, 8, 4), 0x10, PLMN, AUTN[:6])
K_ENC, K_INT = (derive(K_ASME, 0x15, bytes([kind]), b"\x02")[16:] for kind in (1, 2))


def protect(header: int, direction: int, count: int, message: str) -> bytes:
    """With 128-EEA2 and 128-EIA2 (TS 33.401 annex B, TS 24.301 9.1)."""
    prefix = count.to_bytes(4) + bytes([direction << 2, 0, 0, 0])
    body = bytes.fromhex(message)
    cipher = Cipher(algorithms.AES(K_ENC), modes.CTR(prefix + bytes(8))).encryptor()
    if header in (2, 4):
        body = cipher.update(body)
    if header == 5:
        # Only the value of the ESM message container, which here ends the message (TS 24.301 4.4.5).
        body = body[:6] + cipher.update(body[6:])
    mac = CMAC(algorithms.AES(K_INT))
    mac.update(prefix + bytes([count]) + body)
    return bytes([header << 4 | 7]) + mac.finalize()[:4] + bytes([count]) + body


# QCI 9, the APN "iot.test", the address 10.0.0.2 and the DNS server 10.0.0.53.
BEARER = "5201c1 0109 0903696f740474657374 05010a000002 270880000d040a000035"
# T3412 of 6 minutes, one TAI, the bearer and a GUTI.
ACCEPT = f"07420126 060000f1100001 001f{BEARER} 500bf600f110800102c0000003"
# Control plane optimization with extended options, and an active time of 10 s.
NB_IOT_GRANTS = "64028008 6a0105"
PING = "5200eb 0004" + b"ping".hex()


def report(count: int) -> bytes:
    """A CONTROL PLANE SERVICE REQUEST with four octets of user data, and no more to follow."""
    return protect(5, UPLINK, count, f"074d00 78000a 5200eb 0004{b'21.5'.hex()} f1")


OCTETS = {
    "K": K,
    "OPC": OPC,
    "AUTHENTICATION_REQUEST": bytes.fromhex(f"075200{RAND.hex()}10{AUTN.hex()}"),
    "AUTHENTICATION_RESPONSE": bytes.fromhex(f"075308{RES.hex()}"),
    "SECURITY_MODE_COMMAND": protect(3, DOWNLINK, 0, "075d220002f070"),
    "SECURITY_MODE_COMMAND_WITHOUT_ZUC": protect(3, DOWNLINK, 0, "075d220002e060"),
    "SECURITY_MODE_COMPLETE": protect(4, UPLINK, 0, "075e"),
    "K_ASME": K_ASME,
    "KE_NB": derive(K_ASME, 0x11, bytes(4)),
    "ATTACH_ACCEPT": protect(2, DOWNLINK, 1, ACCEPT),
    "ATTACH_COMPLETE": protect(2, UPLINK, 1, "074300035200c2"),
    # Both CIoT optimizations and S1-U data, and T3448 of a minute.
    "CIOT_ATTACH_ACCEPT": protect(2, DOWNLINK, 1, ACCEPT + "6402800b 6b0121"),
    "NB_IOT_ATTACH_ACCEPT": protect(2, DOWNLINK, 1, ACCEPT + NB_IOT_GRANTS),
    # Loop mode G sends user data back: here once, and with no delay (TS 36.509).
    "ACTIVATE_TEST_MODE": protect(2, DOWNLINK, 2, "0f84 06"),
    "ACTIVATE_TEST_MODE_COMPLETE": protect(2, UPLINK, 2, "0f85"),
    "CLOSE_UE_TEST_LOOP": protect(2, DOWNLINK, 3, "0f80 06 0100"),
    "CLOSE_UE_TEST_LOOP_COMPLETE": protect(2, UPLINK, 3, "0f81"),
    "DATA_FOR_THE_LOOP": protect(2, DOWNLINK, 4, PING),
    "DATA_FROM_THE_LOOP": protect(2, UPLINK, 4, PING),
    "DEACTIVATE_TEST_MODE": protect(2, DOWNLINK, 5, "0f86"),
    "DEACTIVATE_TEST_MODE_COMPLETE": protect(2, UPLINK, 5, "0f87"),
    "FIRST_REPORT": report(6),
    "FIRST_SERVICE_ACCEPT": protect(2, DOWNLINK, 6, "074f"),
    "SECOND_REPORT": report(7),
    "SECOND_SERVICE_ACCEPT": protect(2, DOWNLINK, 7, "074f"),
}

print("// What the network sends and expects. Made by make_network.py: do not edit.")
for name, octets in OCTETS.items():
    print(f"\nstatic const uint8_t {name}[] = {{")
    for start in range(0, len(octets), 16):
        print("   ", *(f"0x{octet:02x}," for octet in octets[start : start + 16]))
    print("};")
