case inter-system After a handover from LTE, only a valid P-TMSI keeps its signature (TS 24.008 4.7.5.1.1)

variant guti result=ta-updated type=mapped signature=000000
variant isr result=ta-updated-and-isr-activated type=native signature=SIGNATURE-1
use on-3g p-tmsi-signature=SIGNATURE-1
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 eps-update-result=$result
expect TRACKING-AREA-UPDATE-COMPLETE
cells U2=suitable
handover U2 map-keys
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=$type old-p-tmsi-signature=$signature
