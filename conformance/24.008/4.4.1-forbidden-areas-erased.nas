case 24.008 4.4.1 Forbidden areas are erased after 12 to 24 hours, and at switch-off

variant time
variant switch-off
vary cause in 12 15
use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=$cause
release
if time
    expect LOCATION-UPDATING-REQUEST on B after 12h..24h
else
    power off
    power on
    expect LOCATION-UPDATING-REQUEST on B
end
