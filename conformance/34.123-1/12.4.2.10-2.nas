case 34.123-1 12.4.2.10-2 Combined routing area updating / abnormal cases / PS detach procedure collision, ignored

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Departure: the UE is said to hold a P-TMSI, yet attaches with its IMSI (TS 24.008 4.7.3.1.1). The
# USIM is fresh.
cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1
ue mode=cs-ps

1      cells A=serving B=suitable
2      use switch-on-and-attach auto=$auto
3      expect ATTACH-REQUEST on A
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c  use gprs-secure
4      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=IMSI-1
5      expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release

6      cells A=suitable B=serving
7      check cell=B
8      expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
           tmsi-status=no-valid-tmsi
9      silence 5s
# Departure: without integrity the request would be ignored for another reason (4.1.1.1.1).
       integrity ps
10     send DETACH-REQUEST detach-type=imsi-detach
11     silence 5s
       check gmm=ROUTING-AREA-UPDATING-INITIATED cs-update-status=updated
12     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-4
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
13     expect ROUTING-AREA-UPDATE-COMPLETE
