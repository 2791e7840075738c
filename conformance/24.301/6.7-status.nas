case 24.301 6.7 An ESM STATUS ends a bearer or a procedure, by its cause

use two-pdns
send ESM-STATUS ebi=6 cause=111
check bearers=5,6
send ESM-STATUS ebi=6 cause=43
check bearers=5
define aborted
    param cause
    user connect ims
    expect PDN-CONNECTIVITY-REQUEST pti=>request
    send ESM-STATUS ebi=0 pti=@request cause=$cause
    observe refused connect
    silence
end
use aborted cause=81
use aborted cause=97
