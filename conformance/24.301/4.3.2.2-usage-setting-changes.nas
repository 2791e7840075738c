case 24.301 4.3.2.2 A new usage setting is told to the network, and the same one is not

ue mode=cs-ps
cell U utran rai=RAI-1
use registered
cells U=suitable
user usage voice=no
silence
user usage voice=yes
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating
    voice-domain-preference.data-centric=0

# A change during the update is not covered by its accept.
user usage voice=no
send TRACKING-AREA-UPDATE-ACCEPT
expect TRACKING-AREA-UPDATE-REQUEST voice-domain-preference.data-centric=1
send TRACKING-AREA-UPDATE-ACCEPT
release
silence
