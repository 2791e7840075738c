case 23.122 4.4.3.1 The card says whether a home PLMN comes before the registered one
variant registered first=no homes=none cell=I
variant hplmn first=yes homes=none cell=A
variant ehplmn first=yes homes=001-02,001-01 cell=G
vary mode in ps cs-ps

ue mode=$mode
usim home-before-registered=$first equivalent-home-plmns=$homes
cells I=serving
power on
1  use attach-request on I mode=$mode
   use accept-attach tai-list=TAI-9
   release
2  use switch-off
   cells A=suitable G=-100
   power on
3  use attach-request on $cell mode=$mode id=GUTI-9 ksi=1 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
