case inter-system A PDP context's QoS becomes a QCI, and its bit rate the APN-AMBR (TS 24.301 6.1.4)

# The QCIs are those of TS 23.401 annex E, unchecked against its text.
variant speech class=conversational more=source-statistics:1 qci=1
variant video class=conversational more=transfer-delay:15 qci=2
variant gaming class=conversational more=transfer-delay:14 qci=3
variant streaming class=streaming more=transfer-delay:20 qci=4
variant signalling class=interactive more=handling-priority:1,signalling qci=5
variant first class=interactive more=handling-priority:1 qci=6
variant second class=interactive more=handling-priority:2 qci=7
variant third class=interactive more=handling-priority:3 qci=8
variant background class=background more=handling-priority:1 qci=9
let rates=mbr-ul:64kbps,mbr-dl:384kbps,gbr-ul:16kbps,gbr-dl:32kbps

use three-systems
use gprs-registered-and-connected on U
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT negotiated-qos=traffic-class:$class,$more,$rates
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
check bearer-5.apn-ambr=dl:384kbps,ul:64kbps
if $qci=1|2|3|4
    check bearer-5.eps-qos=$qci,$rates
else
    check bearer-5.eps-qos=$qci
end
