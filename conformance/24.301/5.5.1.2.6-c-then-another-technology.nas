case 24.301 5.5.1.2.6 After five failures the UE tries 3G, and does not drift back at once

cell U utran rai=RAI-1
use attaching
cells U=suitable
repeat 4
    expect ATTACH-REQUEST on A after 25s
end
expect GMM:ATTACH-REQUEST on U after 15s
use gprs-accept-attach
release
silence 11min
check cell=U
