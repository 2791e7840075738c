case refresh With the same IMSI the UE stays attached, with its keys, and goes by the new settings

use registered
1  usim refresh low-priority=yes forbidden-plmns=003-01
   observe no write-usim
   check eps-status=home guti=GUTI-1 bearers=5 forbidden-plmns=003-01
   silence 1min
2  user detach
   expect DETACH-REQUEST header=integrity count=2
   send DETACH-ACCEPT
   release
3  user attach
   expect ATTACH-REQUEST ksi=1 device-properties=present
