case 24.301 5.5.1.2.4 An accept's equivalent PLMNs, less the forbidden, last until the next accept

vary mode in ps cs-ps
ue mode=$mode
usim forbidden-plmns=003-101
1  use switched-off on G equivalent-plmns=002-101,003-101
# With no cell of its registered PLMN, the UE takes an equivalent one before its home PLMN.
2  cells G=off A=suitable I=suitable J=serving
   power on
   use attach-request on I mode=$mode id=GUTI-7 ksi=1 tai=TAI-7 lai=LAI-8 tmsi=TMSI-1
   check equivalent-plmns=001-02,002-101
3  use accept-attach equivalent-plmns=004-101
   check equivalent-plmns=002-101,004-101
   release
   use switch-off
4  cells I=off G=serving
   power on
   use attach-request on A mode=$mode id=GUTI-9 ksi=2 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
   use accept-attach
   check equivalent-plmns=none
