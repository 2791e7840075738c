case 24.301 6.5.1.4.3 The UE leaves a PLMN that refuses its APN, even at home, and does not drift back
variant deactivated timer=deactivated
variant timed timer=30h
vary other in there later

cell V eutran plmn=001-02 tac=7
if $other=there
    cells V=suitable
end
use attaching on A
use secure
send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=33 back-off-timer-value=$timer
release
if $other=later
    silence 3h
    cells V=suitable
end
expect ATTACH-REQUEST on V within 32min
use accept-attach
check eps-status=roaming eps-session-cause=none
