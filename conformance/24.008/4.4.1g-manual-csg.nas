case 24.008 4.4.1 g A CSG chosen by hand gets one update, even in the stored area

variant accepted
variant rejected
variant unanswered
use cs-idle
cell A2 csg=2 suitable
user select-csg 2 plmn=001-01
expect LOCATION-UPDATING-REQUEST on A2 location-updating-type=normal
if accepted
    use cs-accept-update
    release
    silence
    check csgs=001-01:2 cell=A
else if rejected
    integrity cs
    send LOCATION-UPDATING-REJECT cause=25
    release
    expect LOCATION-UPDATING-REQUEST on A
    check csgs=none
else
    expect LOCATION-UPDATING-REQUEST on A after 35s      # T3210, then T3211
    check csgs=none
end
