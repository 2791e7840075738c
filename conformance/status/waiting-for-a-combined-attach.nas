case 24.008 4.1.1.2.1 Circuit services wait for what the combined attach waits for
variant lte retry=T3411 left=10s
variant mode-1 retry=T3311 left=15s

if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps
if lte
    use attaching on A
else
    cell U utran rai=RAI-1 nmo=1
    use gprs-attaching on U
end
check cs-waiting=attach,answer cs-waiting-end=15s
release
check cs-waiting=attach,$retry cs-waiting-end=$left
expect ATTACH-REQUEST after $left
if lte
    use accept-attach
else
    use gprs-accept-attach
end
check cs-status=$home cs-waiting=none
