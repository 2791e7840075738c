case 24.008 4.7.7.5 A reject ends both domains, for good only if it is protected

variant protected
variant unprotected
use gmm-cells nmo=1
use gmm-updating ms-identity=TMSI-1
if protected
    integrity ps
end
send AUTHENTICATION-AND-CIPHERING-REJECT
check gmm=DEREGISTERED.NO-IMSI mm=MM-IDLE.NO-IMSI p-tmsi=none tmsi=none T3330=stopped
    gprs-update-status=roaming-not-allowed cs-update-status=roaming-not-allowed
release
if protected
    silence 1d
else
    expect ATTACH-REQUEST after 30min..1h mobile-identity=IMSI-1
end
