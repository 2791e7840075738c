case 24.008 4.7.2.1.1 An IMSI detach leaves the MS in STANDBY only if the network forces it

vary by in ms network
variant forced force=indicated ready=stopped
variant free force=not-indicated ready=44s
if $by=ms
    use gmm-cells rat=geran nmo=1
    use gprs-registered on A ms-identity=TMSI-1
    user detach cs
    expect DETACH-REQUEST detach-type.value=imsi-detach
    send DETACH-ACCEPT force-to-standby=$force
else
    use gmm-cells rat=geran
    use gprs-registered on A
    send DETACH-REQUEST detach-type=imsi-detach force-to-standby=$force
    expect DETACH-ACCEPT
end
check T3314=$ready
