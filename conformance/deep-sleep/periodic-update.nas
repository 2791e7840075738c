case deep sleep The periodic update comes on time, or at once if the UE has slept through it

variant early asleep=10min left=50min
variant late asleep=2h left=0s
use registered t3412=1h
power suspend
wait $asleep
power resume
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=periodic-updating header=integrity count=2 after $left
