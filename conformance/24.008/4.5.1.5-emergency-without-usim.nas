case 24.008 4.5.1.5 With no USIM an emergency call names the IMEI, and needs no integrity

use cs-cells
usim remove
cells A=serving
power on
check mm=MM-IDLE.NO-IMSI
user open emergency-call
expect CM-SERVICE-REQUEST establishment=emergency-call mobile-identity.type=imei cksn=none
send CM-SERVICE-ACCEPT
observe opened emergency-call
send raw 8302
observe payload cm 0x8302
send raw 090100
observe notice discarded unprotected
user send 030e
expect raw 034e
user send 0904
observe refused send no-such-connection
# 8.4: there is no subscriber to reject.
send MM:AUTHENTICATION-REJECT
expect MM-STATUS cause=98
check mm=MM-CONNECTION-ACTIVE
