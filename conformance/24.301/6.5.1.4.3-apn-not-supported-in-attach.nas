case 24.301 6.5.1.4.3 After cause #66 the UE does not attach with that APN in that PLMN

ue apn=iot
use attaching on A
use secure
send ESM-INFORMATION-REQUEST
expect ESM-INFORMATION-RESPONSE apn=iot
send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=66
observe notice session-rejected 66
release
silence 1d
check eps-status=denied eps-cause=19 eps-session-cause=66 eps-next-try=none
cells A=off G=serving
expect ATTACH-REQUEST on G within 1h
