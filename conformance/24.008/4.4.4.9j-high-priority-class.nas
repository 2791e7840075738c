case 24.008 4.4.4.9 j T3246 does not hold back classes 11 to 15, but a reject is no trigger (4.2.2.2)

variant call
variant new-area
variant expiry
usim access-classes=0,11
use cs-updating
integrity cs
1 send LOCATION-UPDATING-REJECT cause=22 t3246=10min
release
silence 1min
if call
    user call
    expect LOCATION-UPDATING-REQUEST
else if new-area
    cells B=off A=serving
    expect LOCATION-UPDATING-REQUEST on A
else
    expect LOCATION-UPDATING-REQUEST after 10min from 1
end
