case 24.008 4.4.4.6 An accept that names another area calls for another update, but not without a pause
vary rat in geran utran

cell A $rat lac=1 serving
ue mode=cs
power on
repeat 8
    expect LOCATION-UPDATING-REQUEST
    integrity cs
    send LOCATION-UPDATING-ACCEPT lai=001-01:9
    release
end
check cs-pause=10s cs-status=searching cs-reason=back-off:cs-pause cs-next-try=10s
for n in 1..3
    let pause=10s
    if $n=2
        let pause=20s
    else if $n=3
        let pause=40s
    end
    expect LOCATION-UPDATING-REQUEST after $pause
    integrity cs
    send LOCATION-UPDATING-ACCEPT lai=001-01:9
    release
end
# A move is a reason of its own.
cell B $rat lac=2
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST on B
check cs-pause=stopped
