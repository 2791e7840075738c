case 24.301 5.5.1.3.4.3 A voice centric UE leaves LTE after #18, or after the fifth #16 or #17

vary cause in 16 17 18
vary rat in utran geran
cell U $rat rai=RAI-1 nmo=2
ue mode=cs-ps voice-centric=yes
use attaching
cells U=suitable
use accept-attach eps-attach-result=eps-only cause=$cause
if $cause=16|17
    repeat 4
        release
        use update-request on A mode=cs-ps rats=all voice=cs-voice-only type=imsi-attach lai=absent
            tmsi=none after 10s
        send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
    end
end
observe release
use location-update-request rat=$rat
expect ROUTING-AREA-UPDATE-REQUEST on U update-type.value=ra-updating p-tmsi-type=mapped
