case 24.301 4.4.2.1 A mapped context answers a repeated detach, and then the native one returns

cell U utran rai=RAI-1
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    transaction-identifier=0x00 negotiated-qos=0x23921f7396fefe742b1100
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gprs-secure cksn=3
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST count=3
send SECURITY-MODE-COMMAND ksi=mapped-3
expect SECURITY-MODE-COMPLETE count=0
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
expect TRACKING-AREA-UPDATE-COMPLETE count=1
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT header=ciphered count=2
undelivered
expect DETACH-ACCEPT header=ciphered count=3
release
expect ATTACH-REQUEST header=integrity ksi=1 count=4
