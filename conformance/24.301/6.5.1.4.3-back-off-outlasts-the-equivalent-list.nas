case 24.301 6.5.1.4.3 A back-off holds in the PLMNs that were equivalent at its reject, whatever list follows

cell V eutran plmn=002-01
use registered-and-connected on A equivalent-plmns=002-01
for apn in first second
    user connect $apn
    expect PDN-CONNECTIVITY-REQUEST
    send PDN-CONNECTIVITY-REJECT cause=33 back-off-timer-value=1h re-attempt-indicator=0x02
end
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST on B
send TRACKING-AREA-UPDATE-ACCEPT equivalent-plmns=002-02
release
user connect third
expect SERVICE-REQUEST
bearers
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=33 back-off-timer-value=1h re-attempt-indicator=0x02
release
cells B=off V=serving
expect TRACKING-AREA-UPDATE-REQUEST on V
send TRACKING-AREA-UPDATE-ACCEPT
release
for apn in first second
    user connect $apn
    observe refused connect back-off
end
user connect third
expect SERVICE-REQUEST
bearers
expect PDN-CONNECTIVITY-REQUEST apn=third
