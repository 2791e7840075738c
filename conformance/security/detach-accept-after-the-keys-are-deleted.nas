case 24.301 4.4.5 A DETACH ACCEPT that is sent again is ciphered, though the detach deleted the eKSI

use registered-and-connected
send DETACH-REQUEST cause=12
expect DETACH-ACCEPT header=ciphered count=2
undelivered
expect DETACH-ACCEPT header=ciphered count=3
send DETACH-REQUEST cause=12
expect DETACH-ACCEPT header=ciphered count=4
release
cells A=off B=serving
expect ATTACH-REQUEST header=plain ksi=none
