case 24.008 4.1.1.2.2 An MS that wants SMS only asks the SGSN before MM does anything

variant via-gprs features=0x00
variant not-via-gprs features=0x01
use gmm-cells
ue mode=cs-ps sms-only=yes
cells A=serving
power on
expect ATTACH-REQUEST attach-type=gprs-attach
use gprs-accept-attach additional-network-feature-support=$features
if via-gprs
    release
    silence 1h
    user open sms
    expect SERVICE-REQUEST service-type=signalling
else
    expect LOCATION-UPDATING-REQUEST
end
