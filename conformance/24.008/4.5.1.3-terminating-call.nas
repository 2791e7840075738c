case 24.008 4.5.1.3 Paging is answered with its own identity and cause, and SETUP opens a call

vary identity in TMSI-1 IMSI-1
use cs-idle
page cs TMSI-2
page cs IMSI-2
page cs $identity cause=terminating-conversational-call
expect PAGING-RESPONSE mobile-identity=$identity establishment=terminating-conversational-call
check mm=WAIT-FOR-NETWORK-COMMAND T3240=10s
integrity cs
send raw 0305
observe opened call
observe payload cm 0x0305
check mm=MM-CONNECTION-ACTIVE T3240=stopped
send raw 032502e090              # DISCONNECT, whose type is that of CM SERVICE PROMPT
observe payload cm 0x032502e090
