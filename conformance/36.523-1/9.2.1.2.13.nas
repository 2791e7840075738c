case 36.523-1 9.2.1.2.13 Combined attach / Rejected / No suitable cells in tracking area

variant lte-only
variant utran cell=9
variant geran cell=24

ue mode=cs-ps
if utran|geran
    use gprs-registered on $cell p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
    use switch-off
    cells $cell=off
end
use switched-off on A
cells A=off

1   cells I=serving K=suitable L=non-suitable J=off
2   power on
3   expect ATTACH-REQUEST on I eps-attach-type=combined-eps-imsi-attach eps-mobile-identity=GUTI-1
        containing PDN-CONNECTIVITY-REQUEST
# A plain reject also starts T3247 (TS 24.301 5.3.7b), which outlasts the case.
4   send ATTACH-REJECT plain emm-cause=15
    check emm=EMM-DEREGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed
        forbidden-tas-for-roaming=TAI-9
5   release
6   cells I=suitable K=serving L=non-suitable J=off
7   silence 30s
8   cells I=off K=serving L=suitable J=suitable
9   expect ATTACH-REQUEST on L
        nas-key-set-identifier.value=7 eps-mobile-identity=IMSI-1 last-visited-registered-tai=absent
        old-location-area-identification=absent tmsi-status=0
        containing PDN-CONNECTIVITY-REQUEST
10  send ATTACH-REJECT plain emm-cause=15
    check forbidden-tas-for-roaming=TAI-9,TAI-11
# Departure: step 12 comes before step 11. Released while J is suitable, and with no allowed area
# left in its own PLMN, the UE rightly attaches on J (TS 24.301 5.5.1.3.5 #15).
12  cells I=serving K=non-suitable L=suitable J=off
11  release
13  silence 30s

if utran|geran
    14a1  cells I=non-suitable L=non-suitable J=off K=off $cell=serving
    14a3  expect GMM:ATTACH-REQUEST on $cell
              attach-type=combined-attach gprs-ciphering-key-sequence-number=7
              mobile-identity=IMSI-1 old-routing-area-identification.lac=0xfffe
              old-p-tmsi-signature=absent tmsi-status=0 additional-mobile-identity=absent
              additional-old-routing-area-identification=absent
    14a4  send GMM:ATTACH-REJECT gmm-cause=15 t3302-value=absent
          # Departure: the text has no release, yet the cell changes next.
          release
    15    cells I=serving K=off L=suitable J=off $cell=non-suitable
else
    15    cells I=serving K=off L=suitable J=off
end

16  power off
17  power on
18  expect EMM:ATTACH-REQUEST on I
        nas-key-set-identifier.value=7 eps-mobile-identity=IMSI-1 last-visited-registered-tai=absent
        old-location-area-identification=absent tmsi-status=0
        containing PDN-CONNECTIVITY-REQUEST
19-30  use accept-attach
    check emm=EMM-REGISTERED.NORMAL-SERVICE connected=yes
