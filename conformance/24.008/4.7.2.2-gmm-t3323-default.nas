case 24.008 4.7.2.2 With no value of its own T3323 is as long as T3312, and deactivated it never runs

variant extended
variant deactivated
cell U utran rai=RAI-1
use gmm-from-lte
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
if extended
    use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
        periodic-ra-update-timer=6min t3312-extended-value=20min
else
    use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
        periodic-ra-update-timer=20min t3323=deactivated
end
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells L=serving U=off
silence 20min
if extended
    check T3323=20min
else
    check T3323=stopped
end
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=periodic-updating p-tmsi-type=native
