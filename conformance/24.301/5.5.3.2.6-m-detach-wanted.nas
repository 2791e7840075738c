case 24.301 5.5.3.2.6 A detach waits for the update, but a switch-off does not

variant user
variant power
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
if user
    user detach
    silence 5s
    send TRACKING-AREA-UPDATE-ACCEPT
else
    power off
end
expect DETACH-REQUEST
