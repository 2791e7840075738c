case inter-system In mode II, T3212 takes over what is left of T3412 (TS 24.008 4.4.1 i, 4.4.2)

variant running t3412=20min
variant stopped t3412=deactivated
use on-lte mode=cs-ps t3412=$t3412
release
cell U t3212=1h
wait 5min
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
if running
    use accept-rau
    release
    expect LOCATION-UPDATING-REQUEST after 15min location-updating-type=periodic
else
    expect LOCATION-UPDATING-REQUEST location-updating-type=normal mobile-identity=TMSI-1
end
