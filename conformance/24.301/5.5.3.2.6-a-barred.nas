case 24.301 5.5.3.2.6 The update waits for access, but not if the UE is paged

variant lifted
variant other-cell
variant refused
variant paged
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered on B mode=$mode s1=$s1

1  if refused
       refuse barred
   else
       cell A barred=0..9
   end
   cells B=off A=serving
   silence 9s
   check emm=REGISTERED.UPDATE-NEEDED T3430=stopped
2  if lifted
       silence 5min
       cell A barred=none
       use s1-update-request on A mode=$mode s1=$s1 id=GUTI-2 tai=TAI-2
   else if other-cell
       cells A=off M=serving
       use s1-update-request on M mode=$mode s1=$s1 id=GUTI-2 tai=TAI-2
   else if refused
       if $s1=wb
           unbar
       else
           # Note 1: nothing says that barring has ended. The UE tries again after 10 s.
           wait 1s
       end
       use s1-update-request on A mode=$mode s1=$s1 id=GUTI-2 tai=TAI-2
   else
       page
       if $s1=wb
           use update-request on A mode=$mode id=GUTI-2 tai=TAI-2 active=1 establishment=mt-access
       else
           use s1-update-request on A mode=$mode s1=nb id=GUTI-2 tai=TAI-2 signalling-active=1
               establishment=mt-access
       end
   end
   use s1-accept-update s1=$s1 guti=GUTI-1
