case 34.123-1 12.4.2.3-2 Combined routing area updating / RA only accepted / MSC not reachable or network failure

# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cause in 16 17
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

cell A utran rai=RAI-1 nmo=1 t3212=6min
cell B utran rai=RAI-4 nmo=1 t3212=6min

# One more update, T3311 after the last accept, and with the same answer.
define retry
    param cause
    expect ROUTING-AREA-UPDATE-REQUEST on A after 15s
        update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-1
        old-rai=RAI-1 tmsi-status=no-valid-tmsi
    send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-1
        allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 cause=$cause
    expect ROUTING-AREA-UPDATE-COMPLETE
end

# Departure: steps 1 to 28a are for a UE that makes no location update after the fifth attempt.
# In operation mode A it must make one (TS 24.008 4.7.5.2.3.2).
29       ue mode=cs-ps
         cells A=non-suitable B=serving
30       use switch-on-and-attach auto=$auto
31       expect ATTACH-REQUEST on B
             attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
31a-31c  use gprs-secure
32       send ATTACH-ACCEPT attach-result=combined rai=RAI-4
             allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
33       expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
         release

34       cells A=serving B=suitable
35       expect ROUTING-AREA-UPDATE-REQUEST on A
             update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-4
             tmsi-status=no-valid-tmsi
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
         integrity ps
36       send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-1
             allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 cause=$cause
37       expect ROUTING-AREA-UPDATE-COMPLETE
38       check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3311=15s
39-41    use retry cause=$cause
42       check T3311=15s
43-45    use retry cause=$cause
46       check T3311=15s
47-49    use retry cause=$cause
50       check T3311=15s
51-53    use retry cause=$cause
54       check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3311=stopped T3302=12min

# Departure: this is not optional, though the location area is the stored one (4.7.5.2.3.2).
55       expect LOCATION-UPDATING-REQUEST on A
         use cs-accept-update tmsi=TMSI-1
         release
56       page cs TMSI-1 cause=$cs-cause
57-60    expect PAGING-RESPONSE on A mobile-identity=TMSI-1
61-62    release
