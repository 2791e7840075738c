case 24.301 6.5.1.4A After cause #65 the UE asks for no more bearers than it has, but for an emergency

use two-pdns
user connect mms
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=65
user connect mms
observe refused connect full
if built emergency
    user connect emergency=yes
    expect TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5
    send TRACKING-AREA-UPDATE-ACCEPT
    expect PDN-CONNECTIVITY-REQUEST request-type=emergency
end
