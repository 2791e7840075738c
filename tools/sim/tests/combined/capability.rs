//! The host's two radio access capabilities. Builds with LTE alone lack the second setting, so this
//! is no scenario of `conformance/`.

use nas_sim::Simulation;

/// TS 24.301 4.5.
#[test]
fn the_capability_without_eutra_is_sent_while_eutra_is_disabled() {
    let steps = "
        cell U utran rai=RAI-1 nmo=1
        ue mode=cs-ps voice-centric=yes radio-access-capability=0x1453422a8061
        ue radio-access-capability-without-eutra=0x1453422a8060
        use attaching
        cells U=suitable
        use accept-attach additional-update-result=sms-only
        expect ROUTING-AREA-UPDATE-REQUEST radio-access-capability=0x1453422a8060
        cells A=off
        integrity ps
        send ROUTING-AREA-UPDATE-ACCEPT
        release
        expect ROUTING-AREA-UPDATE-REQUEST within 1d radio-access-capability=0x1453422a8061
        power off
        expect DETACH-REQUEST
        ue rats=utran
        power on
        expect ATTACH-REQUEST radio-access-capability=0x1453422a8060
    ";
    Simulation::new().run(steps).unwrap();
}
