case 24.301 5.5.3.2.6 An update starts again at once in a new area, even a listed one

variant handover s1=wb t3430=15s
variant reselection s1=wb t3430=15s
variant narrowband s1=nb t3430=255s
vary mode in ps cs-ps
vary cell in A C
use s1-registered mode=$mode s1=$s1

1  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
   wait 5s
2  if handover
       cells B=suitable $cell=serving
       handover $cell
   else
       cells B=off $cell=serving
   end
   use s1-update-request on $cell mode=$mode s1=$s1
   check eps-update-status=not-updated T3430=$t3430
   use s1-accept-update s1=$s1 guti=GUTI-3
