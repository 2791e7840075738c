case 24.301 5.5.1.3.2 A combined attach gives the LAI and the TMSI's status, or its NRI

vary rats in eutran eutran,utran,geran
if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps rats=$rats
cells A=serving
1  power on
   use attach-request mode=cs-ps rats=$rats
   use accept-attach ms-identity=tmsi:12345678
   check tmsi=12345678 lai=LAI-1 cs-update-status=updated cs-status=$home
   release
   if $rats!=eutran
       page cs GUTI-1
       expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback
   end
   use switch-off
# Bits 23 to 14 of the TMSI are 00 1101 0001. An accept with no identity leaves the TMSI.
2  power on
   use attach-request mode=cs-ps rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=valid nri=209
   use accept-attach ms-identity=absent lai=LAI-3
   use switch-off
3  power on
   use attach-request mode=cs-ps rats=$rats id=GUTI-1 ksi=2 tai=TAI-1 lai=LAI-3 tmsi=valid nri=209
   use accept-attach ms-identity=IMSI-1
   check tmsi=none
   use switch-off
4  power on
   use attach-request mode=cs-ps rats=$rats id=GUTI-1 ksi=3 tai=TAI-1 lai=LAI-1 tmsi=none
