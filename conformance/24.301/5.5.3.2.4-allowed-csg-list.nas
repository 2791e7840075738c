case 24.301 5.5.3.2.4 An accepted update in a CSG chosen by hand lists it, so it is then reselected

vary mode in ps cs-ps
ue mode=$mode
cell B csg=2
use registered

1  cells A=suitable B=serving
   silence
2  user select-csg 2 plmn=001-01
   use update-request on B mode=$mode
   check csgs=none
   use s1-accept-update s1=wb guti=GUTI-2
   check csgs=001-01:2
3  cells B=off
   use update-request on A mode=$mode id=GUTI-2 tai=TAI-2
   use s1-accept-update s1=wb guti=GUTI-1
4  cells B=serving
   use update-request on B mode=$mode
