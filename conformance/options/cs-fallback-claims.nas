case 24.301 5.5.1.3.2, 8.2.4.13 Without CS fallback, the UE asks for "SMS only" and states no voice preference

vary cell in eutran nb-iot
ue mode=cs-ps voice-centric=yes
cell A $cell serving
power on
if built cs-fallback
    expect ATTACH-REQUEST eps-attach-type=combined-eps-imsi-attach additional-update-type.sms-only!=1
else
    expect ATTACH-REQUEST additional-update-type.sms-only=1
        voice-domain-preference-and-ue-usage-setting=absent
    if $cell=eutran
        last ATTACH-REQUEST eps-attach-type=combined-eps-imsi-attach
    else
        # 5.5.1.2.2: in NB-S1 mode that needs no combined attach.
        last ATTACH-REQUEST eps-attach-type=eps-attach
    end
    use accept-attach additional-update-result=sms-only eps-network-feature-support.cp-ciot=1
    user open sms
    observe opened sms
    user send hex=0904
    expect UPLINK-NAS-TRANSPORT nas-message-container=0x0904
end
