case 34.123-1 12.4.3.2a Periodic routing area updating / accepted / per-device timer

# Steps 1 and 17 to 18: the mode of the UE, with the network in mode II.
# Departure: mode A starts afresh, since a repeat would hold P-TMSI-2 at step 4 (TS 24.008 4.7.3.1.3).
variant mode-c mode=ps
variant mode-a mode=cs-ps

usim low-priority=yes p-tmsi=P-TMSI-1 rai=RAI-1 gprs-update-status=updated
    lai=LAI-1 tmsi=TMSI-1 cs-update-status=updated
cell A utran rai=RAI-1 nmo=2 att=no t3212=0s serving

1      ue mode=$mode
2      power on
# Departure: a low-priority UE gives the cause "delay tolerant", here and at step 11
# (TS 24.008 table L.1.2).
3-4    expect GMM:ATTACH-REQUEST on A establishment=delay-tolerant
           attach-type=gprs-attach mobile-identity=P-TMSI-1 old-routing-area-identification=RAI-1
           ms-network-feature-support.extended-periodic-timers=1
5      send AUTHENTICATION-AND-CIPHERING-REQUEST
6      expect AUTHENTICATION-AND-CIPHERING-RESPONSE
7      integrity ps
8      send GMM:ATTACH-ACCEPT attach-result=gprs-only allocated-p-tmsi=P-TMSI-2
           p-tmsi-signature=SIGNATURE-2 routing-area-identification=RAI-1
           periodic-ra-update-timer=4min t3312-extended-value=6min
9      expect GMM:ATTACH-COMPLETE
10     release
# Departure: the 6 minutes count from step 10, where T3312 starts (TS 24.008 4.7.2.2).
11-13  expect ROUTING-AREA-UPDATE-REQUEST on A after 6min from 10 establishment=delay-tolerant
           update-type=periodic-updating old-p-tmsi-signature=SIGNATURE-2
           old-routing-area-identification=RAI-1
14     integrity ps
15     send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated allocated-p-tmsi=absent
           p-tmsi-signature=SIGNATURE-3 routing-area-identification=RAI-1
16     release
       check gmm=GMM-REGISTERED.NORMAL-SERVICE p-tmsi=P-TMSI-2 signature=SIGNATURE-3
