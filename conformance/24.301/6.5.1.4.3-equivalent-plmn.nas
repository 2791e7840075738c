case 24.301 6.5.1.4.3 A back-off holds in an equivalent PLMN only if the network says so

variant allowed indicator=0x00
variant barred indicator=0x02

use registered-and-connected on A equivalent-plmns=001-02
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=31 back-off-timer-value=1h re-attempt-indicator=$indicator
cells G=suitable
handover G
expect TRACKING-AREA-UPDATE-REQUEST on G
send TRACKING-AREA-UPDATE-ACCEPT
user connect ims
if allowed
    expect PDN-CONNECTIVITY-REQUEST apn=ims
else
    observe refused connect back-off
end
