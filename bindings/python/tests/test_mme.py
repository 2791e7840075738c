"""The test is the MME: a secured attach, a reject with #15, and the retry in another area."""

from ue_nas import Cell, Message, Network, Ue, Uplink

K, OPC = bytes(range(16)), bytes(range(16, 32))


def test_after_cause_15_the_ue_attaches_in_another_tracking_area() -> None:
    ue, mme = Ue(rats=["eutran"]), Network(k=K, opc=OPC)
    ue.insert_usim(imsi="001010123456789", k=K, opc=OPC)
    ue.set_cells(Cell(1, "eutran", "001-01", tac=1), Cell(2, "eutran", "001-01", tac=2, level=-90))

    def send(message: Message) -> list[str]:
        events = ue.downlink(mme.protect(message))
        return [mme.unprotect(event).name for event in events if isinstance(event, Uplink)]

    def secure(request: Uplink) -> None:
        assert mme.unprotect(request)["identity"] == "001010123456789"
        assert send(mme.build("AUTHENTICATION REQUEST")) == ["AUTHENTICATION RESPONSE"]
        assert send(mme.build("SECURITY MODE COMMAND")) == ["SECURITY MODE COMPLETE"]

    [request] = ue.power_on()
    secure(request)
    assert send(mme.build("ATTACH REJECT", cause=15)) == []
    assert ue.lists().forbidden_tas_for_roaming == ["001-01:1"]

    [retry] = ue.release()
    assert retry.cell == 2
    secure(retry)
    assert send(mme.build("ATTACH ACCEPT", t3412="54min")) == ["ATTACH COMPLETE"]
    assert ue.status("eps").has_service
    assert ue.identities().last_tai == "001-01:2"
