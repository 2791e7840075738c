case 24.301 5.5.3.2.6 The end of T3411 is no next try if the UE is about something else by then
variant call
variant paged-for-a-call
variant imsi-detach
variant another-plmn

ue mode=cs-ps rats=eutran,utran
use registered on A
if paged-for-a-call
    use service-request
    release failure
else
    cells A=off B=serving
end
expect TRACKING-AREA-UPDATE-REQUEST
release
check cs-next-try=10s
if call
    user open emergency-call
else if paged-for-a-call
    page cs IMSI-1
    expect EXTENDED-SERVICE-REQUEST
else if imsi-detach
    user detach cs
    expect DETACH-REQUEST
else
    user select-manually 001-02
end
check T3411=running eps-next-try=none cs-next-try=none
