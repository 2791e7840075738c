case 24.008 9.4 Each GMM uplink but the attach and update requests has its IEs, and no other

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
expect AUTHENTICATION-AND-CIPHERING-FAILURE cause=20 others=absent
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=stale-sqn
expect AUTHENTICATION-AND-CIPHERING-FAILURE cause=21 authentication-failure-parameter=present
    others=absent
send AUTHENTICATION-AND-CIPHERING-REQUEST ac-reference-number=2
expect AUTHENTICATION-AND-CIPHERING-RESPONSE ac-reference-number=2
    authentication-response-parameter=present authentication-response-parameter-extension=present
    others=absent
send AUTHENTICATION-AND-CIPHERING-REQUEST ac-reference-number=3 imeisv-request=requested cksn=4
expect AUTHENTICATION-AND-CIPHERING-RESPONSE ac-reference-number=3 imeisv=IMEISV-1
    authentication-response-parameter=present authentication-response-parameter-extension=present
    others=absent
if check rat=utran
    integrity ps
end
send ATTACH-ACCEPT
expect ATTACH-COMPLETE others=absent
release

cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
expect ROUTING-AREA-UPDATE-COMPLETE others=absent
release

if check rat=utran
    page
    expect SERVICE-REQUEST service-type=paging-response cksn=4 p-tmsi=P-TMSI-2
        pdp-context-status=none others=absent
    integrity ps
    release
    user connect iot
    expect SERVICE-REQUEST service-type=signalling cksn=4 p-tmsi=P-TMSI-2 pdp-context-status=none
        others=absent
    integrity ps
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
    release
    user data
    expect SERVICE-REQUEST service-type=data cksn=4 p-tmsi=P-TMSI-2 pdp-context-status=5
        others=absent
    integrity ps
    release
end

# The detach uses the signature up (4.7.1.3).
user detach
expect DETACH-REQUEST detach-type.value=gprs-detach detach-type.power-off=0 p-tmsi=P-TMSI-2
    p-tmsi-signature=SIGNATURE-2 others=absent
send DETACH-ACCEPT
release
user attach
expect ATTACH-REQUEST
power off
expect DETACH-REQUEST detach-type.value=gprs-detach detach-type.power-off=1 p-tmsi=P-TMSI-2
    others=absent
