case inter-system ISR outlasts a tracking area update only if the accept says so (TS 24.301 5.5.3.2.4)

variant kept result=ta-updated-and-isr-activated t3312=running
variant ended result=ta-updated t3312=stopped
use isr-active
cells U=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=$result
observe no notice sloppy-message
check T3312=$t3312
release
cells B=off U=serving
if kept
    silence
else
    expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
end
