case 24.301 5.5.3.2.2 With the TIN at P-TMSI the update has a mapped GUTI, even in a listed area

cell U utran rai=RAI-1
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A old-guti=001-01:1:0:c0010001 old-guti-type=mapped additional-guti=GUTI-1
    old-p-tmsi-signature=SIGNATURE-1 nonce-ue=present gprs-ciphering-key-sequence-number=present
