case 24.008 4.4.4.9 g Other causes count as one failure, or as the fourth

vary cause in 17 22 34 95 96 97 99 111
use cs-updating
send LOCATION-UPDATING-REJECT cause=$cause
release
if $cause=17|34
    expect LOCATION-UPDATING-REQUEST after 15s
else
    silence 1h
    cells B=off A=serving
    expect LOCATION-UPDATING-REQUEST on A
end
