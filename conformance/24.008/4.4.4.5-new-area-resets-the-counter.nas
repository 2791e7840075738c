case 24.008 4.4.4.5 In ATTEMPTING TO UPDATE, a new location area brings four attempts again

use cs-updating
repeat 2
    release failure
    expect LOCATION-UPDATING-REQUEST after 15s
end
release failure
cells B=off A=serving
expect LOCATION-UPDATING-REQUEST on A
repeat 3
    release failure
    expect LOCATION-UPDATING-REQUEST after 15s
end
release failure
silence 5min
