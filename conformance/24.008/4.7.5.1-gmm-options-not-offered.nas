case 24.008 4.7.5.1 The MS asks for no DRX cycle, READY timer, IMS voice or PS handover (4.7.7c)

ue rats=eutran,geran
use gmm-cells rat=geran
# 10.5.5.12a: this capability's 34 bits end long before the PS handover bit.
use gprs-attaching on A radio-access-capability=0x1453422a8060 drx-parameter=0x0000
    ready-timer=absent voice-domain-preference=absent|cs-voice-only
use gprs-accept-attach
silence 1d

# The host changes the radio access capability only while the MS is off, so an attach announces it.
use switch-off
ue radio-access-capability=0x1453422a8040
power on
expect ATTACH-REQUEST radio-access-capability=0x1453422a8040
