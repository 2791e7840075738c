case 24.301 4.4.2.4 The old keys serve until a command takes the new ones into use

use registered-and-connected
1  send AUTHENTICATION-REQUEST
   expect AUTHENTICATION-RESPONSE header=ciphered count=2
2  send IDENTITY-REQUEST new-keys
   observe notice discarded integrity-failed
3  send SECURITY-MODE-COMMAND
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0
   check kenb-count=0
4  release
   cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST ksi=2 count=1
   # TS 33.401 7.2.7: KeNB follows the latest SECURITY MODE COMPLETE, also when K_ASME stays.
5  use security-mode ksi=2
   check kenb-count=2
