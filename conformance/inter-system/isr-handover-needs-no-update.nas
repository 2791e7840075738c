case inter-system With ISR, a handover from LTE needs an update in 2G only (TS 24.008 4.7.1.7a)

vary rat in utran geran
use on-lte
cell R $rat rai=RAI-1
release
cells A=off R=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated
release
wait 1min
cells R=off A=serving
use service-request
cells A=suitable R=serving
handover R map-keys
if $rat=utran
    silence
else
    expect ROUTING-AREA-UPDATE-REQUEST
end
