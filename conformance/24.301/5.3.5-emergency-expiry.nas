case 24.301 5.3.5 A UE attached for emergency services detaches locally at T3412

usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
use security-mode algorithms=eea0,eia0 ksi=0
send ATTACH-ACCEPT t3412=6min
expect ATTACH-COMPLETE
release
silence 7min
check emm=DEREGISTERED.NO-IMSI bearers=none
