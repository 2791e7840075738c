case 24.301 4.5 Cause #15 disables E-UTRA only if the USIM allows that

vary allowed in yes no
cell U utran rai=RAI-1
usim eutran-disabling-allowed=$allowed
use attaching
cells B=-90 U=-95
use secure
send ATTACH-REJECT cause=15 extended-emm-cause.e-utran-not-allowed=1
if $allowed=yes
    observe release
    expect GMM:ATTACH-REQUEST on U
else
    release
    expect EMM:ATTACH-REQUEST on B
end
