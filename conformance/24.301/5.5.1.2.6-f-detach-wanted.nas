case 24.301 5.5.1.2.6 A detach or a switch-off aborts an attach

variant user off=0
variant power off=1
use attaching
if user
    user detach
else
    power off
end
expect DETACH-REQUEST detach-type.switch-off=$off eps-mobile-identity=IMSI-1
check T3410=stopped
