case 24.301 annex C The TAI list is not among what outlasts switch-off or removal of the USIM

variant switch-off
variant removal
use registered
if switch-off
    power off
else
    usim remove
end
expect DETACH-REQUEST
check tai-list=none
