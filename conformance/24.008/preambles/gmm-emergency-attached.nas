# Attached for emergency bearer services on D, in a forbidden PLMN, and connected with a context.
usim forbidden-plmns=002-01
cells D=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach
use gprs-accept-attach
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
