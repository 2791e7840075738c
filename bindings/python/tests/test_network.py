"""The network's side of security.

The subscriber and the vector are test set 1 of TS 35.208. The keys were derived from it with
Python's `hmac`, as TS 33.401 annex A says. The PDUs were made with Intel's IPsec multi-buffer
library 1.3 for SNOW 3G and ZUC, and with the package `cryptography` for AES.
"""

import copy
from collections.abc import Callable
from typing import Any

import pytest

from ue_nas import (
    Cell,
    EncodeError,
    Keys,
    Message,
    Network,
    SecurityError,
    Simulation,
    Ue,
    Uplink,
    encode,
)

K = bytes.fromhex("465b5ce8b199b49faa5f0a2ee238a6bc")
OPC = bytes.fromhex("cd63cb71954a9f4e48a5994e37a02baf")
RAND = bytes.fromhex("23553cbe9637a89d218ae64dae47bf35")
SQN, AMF = 0xFF9BB4D0B607, 0xB9B9
# For PLMN 001-01.
K_ASME = bytes.fromhex("48579af8781c742d5120e6ed8ccac13193f38c53ab7aa69396f49ca6e1b0562d")
K_ENB_FOR_COUNT_5 = "655a0502babc6b355add8ba72590524a382f03699727bba0911c79193b66a0e5"
# K_NASenc and K_NASint, by algorithm.
NAS_KEYS = {
    1: ("19d0d29d65c012d95264356451b17f25", "8a882867a02f0cac58a00ae499b83f86"),
    2: ("e183be270c6611b50efdfb106184d03c", "3d6da7d07a29c8a36527b36eeda82364"),
    3: ("8ad70d4ceaa9227d6e6d181d6e3a41a1", "8654849376e7b6abb9b0f0435a4e28b6"),
}
IDENTITY_REQUEST = bytes.fromhex("075501")
ATTACH_COMPLETE = bytes.fromhex("074300035200c2")
# Those two with COUNT 258 and 259, and a SERVICE REQUEST with COUNT 289.
PDUS = {
    1: ("272a7e8e4502bc6040", "27199ab62d0365011869405914", "c721c725"),
    2: ("27d67d1a2802f95029", "27c747573f035587561efe482b", "c7218029"),
    3: ("27ae78585302993d85", "27bdba01fa03430e682d8738e0", "c7219925"),
}
A = Cell("A", "eutran", "001-01", tac=1)


def keyed(algorithm: int) -> Network:
    network = Network(k=K, opc=OPC)
    network.use_keys(
        Keys(
            k_asme=K_ASME, ksi=1, eea=algorithm, eia=algorithm, uplink_count=255, downlink_count=258
        )
    )
    return network


def started(
    cell: Cell = A, *, opc: bytes | None = OPC, sqn: int = 0, **settings: Any
) -> tuple[Ue, Network]:
    ue, network = Ue(**settings), Network(k=K, opc=opc)
    ue.insert_usim(imsi="001010123456789", k=K, opc=opc, sqn=sqn)
    ue.set_cells(cell)
    [request] = ue.power_on()
    network.unprotect(request)
    return ue, network


def exchange(ue: Ue, network: Network, message: Message | bytes) -> Message:
    [uplink] = [it for it in ue.downlink(network.protect(message)) if isinstance(it, Uplink)]
    return network.unprotect(uplink)


def test_a_vector_is_that_of_the_test_set() -> None:
    vector = Network(k=K, opc=OPC).vector(rand=RAND, sqn=SQN, amf=AMF)
    assert vector.autn.hex() == "55f328b43577b9b94a9ffac354dfafb3"
    assert vector.xres.hex() == "a54211d5e3ba50bf"
    assert vector.ck.hex() == "b40ba9a3c58b2a05bbf0d987b21bf8cb"
    assert vector.ik.hex() == "f769bcd751044604127672711c6d3441"
    assert vector.k_asme == K_ASME


@pytest.mark.parametrize("algorithm", [1, 2, 3])
def test_each_algorithm_agrees_with_another_program(algorithm: int) -> None:
    network = keyed(algorithm)
    downlink, uplink, service_request = map(bytes.fromhex, PDUS[algorithm])
    assert network.protect(IDENTITY_REQUEST) == downlink
    assert bytes(network.unprotect(uplink)) == ATTACH_COMPLETE
    assert network.unprotect(service_request).name == "SERVICE REQUEST"
    keys = network.keys
    assert keys is not None
    assert (keys.uplink_count, keys.downlink_count) == (290, 259)
    assert (keys.k_nas_enc.hex(), keys.k_nas_int.hex()) == NAS_KEYS[algorithm]
    assert keys.k_enb(5).hex() == K_ENB_FOR_COUNT_5


def test_the_null_algorithms_add_only_a_header() -> None:
    assert keyed(0).protect(IDENTITY_REQUEST).hex() == "270000000002075501"


def test_a_replay_and_a_wrong_mac_are_refused_and_change_nothing() -> None:
    network = keyed(2)
    downlink, uplink, service_request = map(bytes.fromhex, PDUS[2])
    network.unprotect(uplink)
    before = network.keys
    for pdu in uplink, service_request[:3] + b"\x00":
        with pytest.raises(SecurityError, match="wrong message authentication code"):
            network.unprotect(pdu)
    assert network.keys == before
    assert network.protect(IDENTITY_REQUEST) == downlink


def test_it_follows_a_challenge_that_the_caller_encoded() -> None:
    ue, network = started(sqn=SQN - 32)
    autn = bytes.fromhex("55f328b43577b9b94a9ffac354dfafb3")
    request = encode("AUTHENTICATION REQUEST", protocol="EMM", ksi=4, rand=RAND, autn=autn)
    exchange(ue, network, request)
    exchange(ue, network, network.build("SECURITY MODE COMMAND"))
    assert network.keys == Keys(
        k_asme=K_ASME, ksi=4, eea=2, eia=2, uplink_count=1, downlink_count=1
    )
    assert network.sqn == SQN


@pytest.mark.parametrize("eia", [1, 2, 3])
@pytest.mark.parametrize("eea", [0, 1, 2, 3])
def test_a_ue_attaches_and_asks_for_service_under_each_pair(eea: int, eia: int) -> None:
    # Not the PLMN that a network starts in, so that K_ASME must follow the UE.
    ue, network = started(Cell("V", "eutran", "002-101", tac=7))
    exchange(ue, network, network.build("AUTHENTICATION REQUEST"))
    exchange(ue, network, network.build("SECURITY MODE COMMAND", algorithms=f"eea{eea},eia{eia}"))
    assert exchange(ue, network, network.build("ATTACH ACCEPT")).name == "ATTACH COMPLETE"
    ue.release()
    [request] = ue.request("data")
    assert network.unprotect(request).name == "SERVICE REQUEST"


@pytest.mark.parametrize("fall_back", [False, True])
def test_an_nb_iot_ue_resumes_its_connection_or_falls_back(fall_back: bool) -> None:
    cell = Cell("N", "nb_iot", "001-01", tac=1)
    ue, network = started(cell, rats=["nb_iot"], user_plane_ciot=True)
    exchange(ue, network, network.build("AUTHENTICATION REQUEST"))
    exchange(ue, network, network.build("SECURITY MODE COMMAND"))
    exchange(ue, network, network.build("ATTACH ACCEPT", eps_network_feature_support=b"\x80\x03"))
    ue.bearers_up()
    ue.suspend_connection(fall_back=fall_back)
    sent = [network.unprotect(it).name for it in ue.request("data") if isinstance(it, Uplink)]
    assert sent == (["CONTROL PLANE SERVICE REQUEST"] if fall_back else [])


def test_a_synch_failure_resynchronises() -> None:
    ue, network = started(sqn=SQN)
    assert exchange(ue, network, network.build("AUTHENTICATION REQUEST"))["cause"] == 21
    assert network.sqn == SQN
    response = exchange(ue, network, network.build("AUTHENTICATION REQUEST"))
    assert response.name == "AUTHENTICATION RESPONSE"


@pytest.mark.parametrize(
    ("answer", "cause"), [("0753 08" + "00" * 8, "RES"), ("075c 15 300e" + "00" * 14, "AUTS")]
)
def test_a_false_answer_to_a_challenge_is_refused(answer: str, cause: str) -> None:
    _, network = started()
    network.protect(network.build("AUTHENTICATION REQUEST"))
    with pytest.raises(SecurityError, match=cause):
        network.unprotect(bytes.fromhex(answer))


def test_the_test_algorithm_answers_with_k_xor_rand() -> None:
    """TS 34.108 8.1.2."""
    ue, network = started(opc=None)
    response = exchange(ue, network, network.build("AUTHENTICATION REQUEST", rand=bytes(16)))
    assert response["response"] == K


def test_on_utran_it_authenticates_and_protects_nothing() -> None:
    ue, network = started(Cell("U", "utran", "001-01", lac=1), mode="cs")
    request = network.build("AUTHENTICATION REQUEST")
    assert (request.protocol, network.protect(request)) == ("MM", bytes(request))
    assert exchange(ue, network, request).name == "AUTHENTICATION RESPONSE"
    with pytest.raises(SecurityError, match="only E-UTRAN"):
        network.protect(request, header_type=2)


def test_a_simulation_hands_over_its_keys_with_its_ue() -> None:
    simulation = Simulation()
    simulation.run("use registered-and-connected on G")
    ue, network = simulation.ue(), simulation.network()
    request = network.build("IDENTITY REQUEST", identity_type="imeisv")
    ue.downlink(copy.copy(network).protect(request, bad_mac=True))
    assert ue.trace()[-1].kind == "discarded"
    assert exchange(ue, network, request)["identity"] == ue.identities().imeisv
    simulation.run("send IDENTITY-REQUEST\nexpect IDENTITY-RESPONSE")


def test_no_repr_shows_a_key() -> None:
    network = keyed(2)
    assert repr(network) == "<Network in 001-01:1>"
    assert "k_asme" not in repr(network.keys)
    vector = network.vector()
    assert repr(vector) == f"Vector(rand={vector.rand!r}, autn={vector.autn!r})"


def test_the_last_count_is_not_passed() -> None:
    network = Network(k=K, opc=OPC)
    network.use_keys(Keys(k_asme=K_ASME, ksi=1, eea=2, eia=2, downlink_count=2**24 - 1))
    assert network.protect(IDENTITY_REQUEST)[5] == 0xFF
    with pytest.raises(SecurityError, match="24 bits"):
        network.protect(IDENTITY_REQUEST)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda it: Network(k=b"secret", opc=OPC), SecurityError, "^k has 16 octets, not 6$"),
        (lambda it: Network(k=K, opc="secret"), SecurityError, "^opc is not hexadecimal$"),
        (lambda it: it.vector(sqn=2**48), SecurityError, "sqn is from 0"),
        (lambda it: it.vector(rand=16), TypeError, "rand is bytes"),
        (lambda it: Keys(k_asme=K_ASME, ksi=1, eea=4, eia=2), SecurityError, "eea is from 0 to 3"),
        (lambda it: it.protect(b"\x07\x55\x01", header_type=2), SecurityError, "no keys"),
        (lambda it: it.protect(it.build("SECURITY MODE COMMAND")), SecurityError, "no keys"),
        (lambda it: it.protect("075501"), TypeError, "bytes, not str"),
        (lambda it: it.unprotect(bytes.fromhex(PDUS[2][1])), SecurityError, "no keys"),
        (lambda it: it.unprotect(b""), SecurityError, "refused"),
        (lambda it: it.build("ATACH ACCEPT"), EncodeError, "ATTACH ACCEPT"),
        (lambda it: it.build("ATTACH REJECT", colour=1), EncodeError, "no field `colour`"),
        (lambda it: it.build("ATTACH REJECT", cause=256), EncodeError, "emm-cause"),
        (lambda it: setattr(it, "area", "001-01"), SecurityError, "not a TAI"),
    ],
)
def test_an_error_names_its_cause(
    call: Callable[[Any], object], error: type[Exception], cause: str
) -> None:
    with pytest.raises(error, match=cause):
        call(Network(k=K, opc=OPC))
