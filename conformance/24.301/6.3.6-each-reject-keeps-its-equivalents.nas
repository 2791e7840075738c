case 24.301 6.3.6 A back-off holds in the PLMNs that were equivalent at its own reject

cell X eutran plmn=001-03 tac=1
use registered-and-connected on A equivalent-plmns=001-02
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=31 back-off-timer-value=1h re-attempt-indicator=0x02
cells B=suitable G=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT equivalent-plmns=001-03
user connect mms
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=31 back-off-timer-value=1h re-attempt-indicator=0x02
cells X=suitable
handover X
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT equivalent-plmns=001-02
user connect mms
observe refused connect back-off
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
send PDN-CONNECTIVITY-REJECT cause=31
handover G
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
user connect ims
observe refused connect back-off
