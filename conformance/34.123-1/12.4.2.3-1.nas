case 34.123-1 12.4.2.3-1 Combined routing area updating / RA only accepted / IMSI unknown in HLR

# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1

1        cells A=serving B=non-suitable
1a       ue mode=cs-ps
2        use switch-on-and-attach auto=$auto
3        expect ATTACH-REQUEST on A
             attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c    use gprs-secure
4        send ATTACH-ACCEPT attach-result=combined rai=RAI-1
             allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
5        expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
         release

6        cells A=suitable B=serving
7        expect ROUTING-AREA-UPDATE-REQUEST on B
             update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
             tmsi-status=no-valid-tmsi
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
         integrity ps
8        send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-4
             allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 cause=2
9        expect ROUTING-AREA-UPDATE-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
         release
10       page ps P-TMSI-1
10a-11   expect SERVICE-REQUEST on B service-type=paging-response p-tmsi=P-TMSI-1
11a-11b  release
12       page cs IMSI-1 cause=$cs-cause
13       silence 3s
         check cs-usim-valid=no tmsi=none lai=none
