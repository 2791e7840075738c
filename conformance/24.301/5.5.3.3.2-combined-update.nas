case 24.301 5.5.3.3.2 A combined update gives the old LAI, and its accept replaces, keeps or deletes the TMSI

vary rats in eutran eutran,utran,geran
if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps rats=$rats
use registered

# TS 24.008 10.5.5.31: the NRI container has bits 23 to 14 of the TMSI.
1  cells A=off B=serving
   use update-request on B mode=cs-ps rats=$rats establishment=mo-signalling
   send TRACKING-AREA-UPDATE-ACCEPT lai=LAI-3 ms-identity=tmsi:12814000 tai-list=TAI-2,TAI-3
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
   check tmsi=12814000 lai=LAI-3 cs-update-status=updated cs-status=$home
   release
2  cells B=off C=serving
   silence
3  cells C=off D=serving
   use update-request on D mode=cs-ps rats=$rats tai=TAI-3 lai=LAI-3 nri=517
   use s1-accept-update s1=wb guti=GUTI-4 lai=001-01:4
   check tmsi=12814000 lai=001-01:4
4  cells D=off A=serving
   use update-request on A mode=cs-ps rats=$rats id=GUTI-4 tai=TAI-4 lai=001-01:4 nri=517
   use s1-accept-update s1=wb ms-identity=IMSI-1
   check tmsi=none lai=LAI-1
5  cells A=off B=serving
   use update-request on B mode=cs-ps rats=$rats id=GUTI-4 tmsi=none
   use s1-accept-update s1=wb guti=GUTI-2 ms-identity=TMSI-2
   check tmsi=TMSI-2
6  power off
   use detach-request on B mode=cs-ps id=GUTI-2 switch-off=1
