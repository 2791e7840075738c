case 24.301 5.5.3.3.4.3 What each cause in a combined update's accept leaves of non-EPS services

variant unknown cause=2 state=NORMAL-SERVICE status=roaming-not-allowed t3411=stopped t3402=stopped
variant unreachable cause=16 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=10s t3402=stopped
variant failure cause=17 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=10s t3402=stopped
variant unavailable cause=18 state=NORMAL-SERVICE status=not-updated t3411=stopped t3402=stopped
variant congestion cause=22 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=stopped t3402=12min
vary rats in eutran eutran,utran,geran
if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps rats=$rats
use registered

1  cells A=off B=serving
   use update-request on B mode=cs-ps rats=$rats
   send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause guti=GUTI-2
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
   check emm=REGISTERED.$state eps-update-status=updated cs-update-status=$status
   check T3411=$t3411 T3402=$t3402
   release
2  use s1-paged on B s1=wb id=GUTI-2
   if unreachable|failure
       repeat 4
           use update-request on B mode=cs-ps rats=$rats type=imsi-attach id=GUTI-2 tai=TAI-2 after 10s
           send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
           release
       end
   end
3  if unreachable|failure|congestion
       use update-request on B mode=cs-ps rats=$rats type=imsi-attach id=GUTI-2 tai=TAI-2 after 12min
       use s1-accept-update s1=wb
       check cs-status=$home
       silence 1h
   else
       page cs IMSI-1
       silence 1h
       cells B=off C=serving
       if unknown
           let lai=absent tmsi=none
       else
           let lai=LAI-1 tmsi=TMSI-1
       end
       use update-request on C mode=cs-ps rats=$rats type=ta-updating id=GUTI-2 tai=TAI-2 tmsi=$tmsi
       use s1-accept-update s1=wb
# Switch-off ends both refusals.
4      power off
       use detach-request on C mode=cs-ps type=eps-detach id=GUTI-2 switch-off=1
       power on
       use attach-request on C mode=cs-ps rats=$rats id=GUTI-2 ksi=1 tai=TAI-3 lai=$lai tmsi=$tmsi
   end
