case 31.102 5.1.1.2 The UE acts on no card that was read only in part
vary commands in 0 10 20 30

usim remove
cells A=serving
power on
usim pull command skip=$commands
1  usim insert
   observe usim pulled
   silence 1h
2  usim insert
   expect ATTACH-REQUEST eps-mobile-identity=IMSI-1
