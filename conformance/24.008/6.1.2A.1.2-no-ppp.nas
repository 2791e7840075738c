case 24.008 6.1.2A.1.2 The MS does not have PDP type PPP, which is optional, and rejects an offer

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=1 ti-flag=0 offered-pdp-address=0x0001
expect REQUEST-PDP-CONTEXT-ACTIVATION-REJECT cause=40
