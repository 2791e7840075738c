//! Test control messages (TS 44.014, TS 34.109, TS 36.509), in the formats that Wireshark 4.0 reads.
//!
//! 3G and LTE give some messages the same name. Those of 3G have `UTRA` before it here.

use crate::ie::*;
use crate::wire::messages;

messages! {
    Tc;

    /// 2G: loop a traffic channel back (TS 44.014).
    CloseTchLoopCmd, CloseTchLoopCmdBuilder = 0x00 Downlink "CLOSE TCH LOOP CMD" {
        /// The kind of loop, and its subchannel.
        subchannel: &'a [u8; 1], M V 1;
    }

    /// 2G: that loop is closed (TS 44.014).
    CloseTchLoopAck, CloseTchLoopAckBuilder = 0x01 Uplink "CLOSE TCH LOOP ACK" {}

    /// 2G: open that loop. The MS may send it back as its answer (TS 44.014).
    OpenLoopCmd, OpenLoopCmdBuilder = 0x06 Both "OPEN LOOP CMD" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// 2G: activate the electrical man-machine interface (TS 44.014).
    ActEmmiCmd, ActEmmiCmdBuilder = 0x0C Downlink "ACT EMMI CMD" {}

    /// 2G: that interface is active (TS 44.014).
    ActEmmiAck, ActEmmiAckBuilder = 0x0D Uplink "ACT EMMI ACK" {}

    /// 2G: deactivate that interface (TS 44.014).
    DeactEmmi, DeactEmmiBuilder = 0x10 Downlink "DEACT EMMI" {}

    /// 2G: connect a part of the speech path to the audio test interface (TS 44.014).
    TestInterface, TestInterfaceBuilder = 0x14 Downlink "TEST INTERFACE" {
        /// The part to test, or none.
        tested_device: &'a [u8; 1], M V 1;
    }

    /// 2G: loop several timeslots back (TS 44.014).
    CloseMultiSlotLoopCmd, CloseMultiSlotLoopCmdBuilder = 0x20 Downlink "CLOSE MULTI-SLOT LOOP CMD" {
        /// The channel coding, the mechanism and the timeslot.
        loop_type: &'a [u8; 1], M V 1;
    }

    /// 2G: the answer to that (TS 44.014).
    CloseMultiSlotLoopAck, CloseMultiSlotLoopAckBuilder = 0x21 Uplink "CLOSE MULTI-SLOT LOOP ACK" {
        /// The channel coding, the mechanism, and whether the loop is closed.
        loop_result: &'a [u8; 1], M V 1;
    }

    /// 2G: open the loop of several timeslots (TS 44.014).
    OpenMultiSlotLoopCmd, OpenMultiSlotLoopCmdBuilder = 0x22 Downlink "OPEN MULTI-SLOT LOOP CMD" {}

    /// 2G: that loop is open (TS 44.014).
    OpenMultiSlotLoopAck, OpenMultiSlotLoopAckBuilder = 0x23 Uplink "OPEN MULTI-SLOT LOOP ACK" {}

    /// 2G: send test data on GPRS, or loop it back (TS 44.014).
    GprsTestModeCmd, GprsTestModeCmdBuilder = 0x24 Downlink "GPRS TEST MODE CMD" {
        /// How many PDUs to send.
        pdu_description: &'a [u8; 2], M V 2;
        /// Where the data comes from, and the timeslot offset.
        mode_flag: &'a [u8; 1], M V 1;
    }

    /// 2G: loop EGPRS radio blocks back (TS 44.014).
    EgprsStartRadioBlockLoopbackCmd, EgprsStartRadioBlockLoopbackCmdBuilder = 0x25 Downlink "EGPRS START RADIO BLOCK LOOPBACK CMD" {
        /// The uplink modulation, and the timeslot offset.
        mode_flag: &'a [u8; 1], M V 1;
    }

    /// 2G: forget what was stored for positioning (TS 44.014).
    ResetMsPositioningStoredInformation, ResetMsPositioningStoredInformationBuilder = 0x26 Downlink "RESET MS POSITIONING STORED INFORMATION" {
        /// The technology whose data goes.
        positioning_technology: UtraPositioningTechnology, M V 1;
    }

    /// 3G: loop radio bearers back (TS 34.109).
    UtraCloseUeTestLoop, UtraCloseUeTestLoopBuilder = 0x40 Downlink "UTRA CLOSE UE TEST LOOP" {
        /// The mode of the loop, in the two lowest bits.
        loop_mode: &'a [u8; 1], M V 1;
        /// What that mode needs to know.
        setup: &'a [u8], M V 0-n;
    }

    /// 3G: the loop is closed (TS 34.109).
    UtraCloseUeTestLoopComplete, UtraCloseUeTestLoopCompleteBuilder = 0x41 Uplink "UTRA CLOSE UE TEST LOOP COMPLETE" {}

    /// 3G: open the loop (TS 34.109).
    UtraOpenUeTestLoop, UtraOpenUeTestLoopBuilder = 0x42 Downlink "UTRA OPEN UE TEST LOOP" {}

    /// 3G: the loop is open (TS 34.109).
    UtraOpenUeTestLoopComplete, UtraOpenUeTestLoopCompleteBuilder = 0x43 Uplink "UTRA OPEN UE TEST LOOP COMPLETE" {}

    /// 3G: enter the test mode, in which loops can be closed (TS 34.109).
    ActivateRbTestMode, ActivateRbTestModeBuilder = 0x44 Downlink "ACTIVATE RB TEST MODE" {}

    /// 3G: the UE is in that mode (TS 34.109).
    ActivateRbTestModeComplete, ActivateRbTestModeCompleteBuilder = 0x45 Uplink "ACTIVATE RB TEST MODE COMPLETE" {}

    /// 3G: leave the test mode (TS 34.109).
    DeactivateRbTestMode, DeactivateRbTestModeBuilder = 0x46 Downlink "DEACTIVATE RB TEST MODE" {}

    /// 3G: the UE has left it (TS 34.109).
    DeactivateRbTestModeComplete, DeactivateRbTestModeCompleteBuilder = 0x47 Uplink "DEACTIVATE RB TEST MODE COMPLETE" {}

    /// 3G: forget what was stored for positioning (TS 34.109).
    UtraResetUePositioningStoredInformation, UtraResetUePositioningStoredInformationBuilder = 0x48 Downlink "UTRA RESET UE POSITIONING STORED INFORMATION" {
        /// The technology whose data goes.
        positioning_technology: UtraPositioningTechnology, M V 1;
    }

    /// 3G: report the count of loop mode 3 (TS 34.109).
    RlcSduCounterRequest, RlcSduCounterRequestBuilder = 0x49 Downlink "UE TEST LOOP MODE 3 RLC SDU COUNTER REQUEST" {}

    /// 3G: that count (TS 34.109).
    RlcSduCounterResponse, RlcSduCounterResponseBuilder = 0x4A Uplink "UE TEST LOOP MODE 3 RLC SDU COUNTER RESPONSE" {
        /// How many RLC SDUs the UE has received, most significant octet first.
        counter_value: &'a [u8; 4], M V 4;
    }

    /// LTE: loop data back, or count it (TS 36.509).
    CloseUeTestLoop, CloseUeTestLoopBuilder = 0x80 Downlink "CLOSE UE TEST LOOP" {
        /// The mode of the loop.
        ue_test_loop_mode: TestLoopMode, M V 1;
        /// What that mode needs to know, such as the sizes of SDUs or a delay.
        setup: &'a [u8], M V 0-n;
    }

    /// LTE: the loop is closed (TS 36.509).
    CloseUeTestLoopComplete, CloseUeTestLoopCompleteBuilder = 0x81 Uplink "CLOSE UE TEST LOOP COMPLETE" {}

    /// LTE: open the loop (TS 36.509).
    OpenUeTestLoop, OpenUeTestLoopBuilder = 0x82 Downlink "OPEN UE TEST LOOP" {}

    /// LTE: the loop is open (TS 36.509).
    OpenUeTestLoopComplete, OpenUeTestLoopCompleteBuilder = 0x83 Uplink "OPEN UE TEST LOOP COMPLETE" {}

    /// LTE: enter the test mode, in which loops can be closed (TS 36.509).
    ActivateTestMode, ActivateTestModeBuilder = 0x84 Downlink "ACTIVATE TEST MODE" {
        /// The mode of the loops to come.
        ue_test_loop_mode: TestLoopMode, M V 1;
    }

    /// LTE: the UE is in that mode (TS 36.509).
    ActivateTestModeComplete, ActivateTestModeCompleteBuilder = 0x85 Uplink "ACTIVATE TEST MODE COMPLETE" {}

    /// LTE: leave the test mode (TS 36.509).
    DeactivateTestMode, DeactivateTestModeBuilder = 0x86 Downlink "DEACTIVATE TEST MODE" {}

    /// LTE: the UE has left it (TS 36.509).
    DeactivateTestModeComplete, DeactivateTestModeCompleteBuilder = 0x87 Uplink "DEACTIVATE TEST MODE COMPLETE" {}

    /// LTE: forget what was stored for positioning (TS 36.509).
    ResetUePositioningStoredInformation, ResetUePositioningStoredInformationBuilder = 0x88 Downlink "RESET UE POSITIONING STORED INFORMATION" {
        /// The technology whose data goes.
        ue_positioning_technology: PositioningTechnology, M V 1;
    }

    /// LTE: report the count of loop mode C (TS 36.509).
    MbmsPacketCounterRequest, MbmsPacketCounterRequestBuilder = 0x89 Downlink "UE TEST LOOP MODE C MBMS PACKET COUNTER REQUEST" {}

    /// LTE: that count (TS 36.509).
    MbmsPacketCounterResponse, MbmsPacketCounterResponseBuilder = 0x8A Uplink "UE TEST LOOP MODE C MBMS PACKET COUNTER RESPONSE" {
        /// How many MBMS packets the UE has received, most significant octet first.
        counter_value: &'a [u8; 4], M V 4;
    }

    /// LTE: take this as the position of the UE (TS 36.509).
    UpdateUeLocationInformation, UpdateUeLocationInformationBuilder = 0x8B Downlink "UPDATE UE LOCATION INFORMATION" {
        /// Latitude, longitude and altitude.
        ellipsoid_point_with_altitude: &'a [u8; 8], M V 8;
        /// Bearing and speed.
        horizontal_velocity: &'a [u8; 3], M V 3;
        /// The GNSS time of day, in milliseconds.
        gnss_tod_msec: &'a [u8; 3], M V 3;
    }

    /// LTE: report the counts of loop modes D and E (TS 36.509).
    ProsePacketCounterRequest, ProsePacketCounterRequestBuilder = 0x8C Downlink "UE TEST LOOP PROSE PACKET COUNTER REQUEST" {}

    /// LTE: those counts (TS 36.509).
    ProsePacketCounterResponse, ProsePacketCounterResponseBuilder = 0x8D Uplink "UE TEST LOOP PROSE PACKET COUNTER RESPONSE" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// LTE: report the count of loop mode F (TS 36.509).
    ScptmPacketCounterRequest, ScptmPacketCounterRequestBuilder = 0x8E Downlink "UE TEST LOOP MODE F SCPTM PACKET COUNTER REQUEST" {}

    /// LTE: that count (TS 36.509).
    ScptmPacketCounterResponse, ScptmPacketCounterResponseBuilder = 0x8F Uplink "UE TEST LOOP MODE F SCPTM PACKET COUNTER RESPONSE" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Any other message, which is still for the host to judge.
    Other, OtherBuilder = 0xFF Both "OTHER" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }
}
