case 33.102 6.4 The keys of 3G are deleted when the USIM is removed

cell U utran rai=RAI-1 serving
power on
expect ATTACH-REQUEST
use gprs-secure cksn=3
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
usim remove
expect DETACH-REQUEST
release
usim insert
expect ATTACH-REQUEST cksn=none
