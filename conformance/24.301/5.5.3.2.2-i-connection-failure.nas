case 24.301 5.5.3.2.2 Only a failed connection, not a released one, calls for an update

variant same-cell cell=A
variant other-cell cell=M
vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected

if same-cell
    release failure
else
    cells A=off M=serving
end
observe establishment granted mo-signalling originating-signalling stmsi
use update-request on $cell mode=$mode
use s1-accept-update s1=wb
use s1-paged on $cell s1=wb
silence
