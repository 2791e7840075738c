case 27.007 7.2 "SMS only" and "CSFB not preferred" are statuses of circuit services on E-UTRAN alone

variant not-preferred-at-home result=cs-fallback-not-preferred plmn=001-01 cs=csfb-not-preferred-home ps=home
variant not-preferred-roaming result=cs-fallback-not-preferred plmn=002-01 cs=csfb-not-preferred-roaming ps=roaming
variant sms-at-home result=sms-only plmn=001-01 cs=sms-only-home ps=home
variant sms-roaming result=sms-only plmn=002-01 cs=sms-only-roaming ps=roaming
cell A plmn=$plmn
cell B plmn=$plmn
cell U utran plmn=$plmn nmo=2
ue mode=cs-ps
use registered t3412=54min additional-update-result=$result
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=0x23921f7396404074fbffff negotiated-llc-sapi=3 radio-priority=4
check cs-status=$cs eps-status=$ps

# The location area is the stored one, so MM has nothing to send.
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
check cs-status=$ps

# Each combined accept decides afresh.
cells U=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT
check cs-status=$ps
