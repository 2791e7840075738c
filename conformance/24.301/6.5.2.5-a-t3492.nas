case 24.301 6.5.2.5 a After five unanswered requests the UE disconnects locally, and says so

use two-pdns
user disconnect ims
expect PDN-DISCONNECT-REQUEST pti=>first
repeat 4
    expect PDN-DISCONNECT-REQUEST after 6s pti=@first linked-ebi=6
end
expect TRACKING-AREA-UPDATE-REQUEST after 6s eps-bearer-context-status=5
check bearers=5
