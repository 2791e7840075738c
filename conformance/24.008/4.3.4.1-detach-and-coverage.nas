case 24.008 4.3.4.1 At switch-off the radio layer gets the detach and time to deliver it; with no cell none is due

variant in-service
variant no-cell
use cs-idle
if no-cell
    cells A=off
end
power off
observe power-off
if in-service
    expect IMSI-DETACH-INDICATION
end
silence
