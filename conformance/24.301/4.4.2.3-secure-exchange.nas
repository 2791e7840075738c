case 24.301 4.4.2.3 Each connection starts unciphered, until the network or its bearers secure it

use registered
1  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST header=integrity count=2 ksi=1
2  send IDENTITY-REQUEST plain
   expect IDENTITY-RESPONSE header=integrity count=3
3  send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered count=4
   release
4  user data
   expect SERVICE-REQUEST header=service-request count=5
   check kenb-count=5
5  send IDENTITY-REQUEST plain
   expect IDENTITY-RESPONSE header=integrity count=6
6  bearers
   send IDENTITY-REQUEST plain
   observe notice discarded unprotected
