case 33.401 A.11 NonceUE does not repeat, after a restart with stored state or without

vary record in kept erased
ue storage=yes
cell U utran rai=RAI-1 serving
power on
expect GMM:ATTACH-REQUEST
use gprs-secure cksn=3
send GMM:ATTACH-ACCEPT
expect GMM:ATTACH-COMPLETE
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST nonce-ue=>first

power cut
cells A=off U=serving
if $record=kept
    # The same keys, the same P-TMSI and the same time.
    power on
    expect GMM:ATTACH-REQUEST cksn=3
    integrity
else
    power on record-erased
    expect GMM:ATTACH-REQUEST cksn=none
    use gprs-secure cksn=3
end
send GMM:ATTACH-ACCEPT
expect GMM:ATTACH-COMPLETE
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST nonce-ue=present nonce-ue!=@first
