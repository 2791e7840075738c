case 24.301 5.3.12 Attached for emergency services, the UE asks for neither eDRX nor power saving (5.3.11)

vary mode in ps cs-ps
ue mode=$mode extended-drx=0x25 active-time=1min
usim forbidden-plmns=002-101
cells I=serving
power on

1  user connect emergency=yes
   use attach-request on I mode=$mode type=eps-emergency-attach establishment=emergency-call
   use accept-attach
   release
2  cells I=off L=serving
   use update-request on L mode=$mode type=ta-updating id=GUTI-9 tai=TAI-9 tmsi=none
