case inter-system PMM-CONNECTED mode left for LTE, with no update there, needs one (TS 24.008 4.7.5.1)

variant connected
variant idle

use on-3g
if idle
    release
end
cell A barred-ps=0..9
cells U=off A=serving
silence 5s
cells A=off U=serving
if connected
    expect ROUTING-AREA-UPDATE-REQUEST on U update-type=ra-updating
    use accept-rau
    release
end
silence
