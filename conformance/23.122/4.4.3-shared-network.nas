case 23.122 4.4.3 Of the PLMNs of a shared cell the UE keeps to the registered one, or else takes the best
vary mode in ps cs-ps

ue mode=$mode
usim operator-plmns=003-101,002-101
# The radio layer reports a shared cell once for each of its PLMNs.
cell S1 eutran plmn=001-01 tac=5 shared=yes
cell S2 eutran plmn=001-02 tac=5 shared=yes
cell T1 eutran plmn=002-101 tac=6 shared=yes
cell T2 eutran plmn=003-101 tac=6 shared=yes
cells G=serving
power on
1  use attach-request on G mode=$mode
   use accept-attach
   release
2  cells G=off S1=serving S2=serving
   use update-request on S2 mode=$mode id=GUTI-7 tai=TAI-7 lai=001-02:1
   send TRACKING-AREA-UPDATE-ACCEPT
   release
3  cells S1=off S2=off T1=serving T2=serving
   use update-request on T2 mode=$mode id=GUTI-7 tai=001-02:5 lai=001-02:1
