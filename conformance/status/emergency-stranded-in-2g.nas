case 24.008 6.1.3.1 An emergency connection that 2G cannot carry does not keep the UE from its networks
vary way in waits selects disconnects

cell G geran
cell V eutran plmn=003-03 tac=4
use registered-and-connected on V
user select-manually 003-03
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells V=off G=serving
check emergency-hold=5min gprs-status!=emergency-only
if $way=selects
    user select-automatically
else
    user select-manually 001-01
    observe refused select busy
    if $way=waits
        observe bearer-deactivated 6 after 5min
    else
        user disconnect sos
        observe bearer-deactivated 6
    end
    user select-manually 001-01
end
expect ROUTING-AREA-UPDATE-REQUEST on G
