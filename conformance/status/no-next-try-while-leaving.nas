case 24.301 5.5.3.2.6 The end of T3411 is no next try if the UE is about something else by then
variant call
variant imsi-detach
variant another-plmn

ue mode=cs-ps rats=eutran,utran
use registered on A
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release
check eps-next-try=10s
if call
    user open emergency-call
else if imsi-detach
    user detach cs
    expect DETACH-REQUEST
else
    user select-manually 001-02
end
check T3411=running eps-next-try=none
