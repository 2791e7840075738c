case 24.301 5.3.1.2.1 An IMSI detach starts no T3440 while the user plane is up

ue mode=cs-ps
use registered-and-connected
user detach cs
expect DETACH-REQUEST detach-type=imsi-detach
send DETACH-ACCEPT
check T3440=stopped connected=yes
