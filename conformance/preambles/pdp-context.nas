# Attached in 2G or 3G, with NSAPI 5 and TI 0 to "iot", in bearer control mode MS/NW.
param cell=A
use gprs-registered on $cell
user connect iot
use gprs-signalling
expect ACTIVATE-PDP-CONTEXT-REQUEST requested-nsapi=5 ti-value=0 apn=iot
send ACTIVATE-PDP-CONTEXT-ACCEPT pco=bearer-control-mode:0x02
