# Attached on U and connected, with a PDP context of NSAPI 5. Fields go to the ATTACH ACCEPT.
param mode=ps nmo=2 ...
use three-systems mode=$mode nmo=$nmo
use gprs-registered-and-connected on U $...
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
