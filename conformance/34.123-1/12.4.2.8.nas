case 34.123-1 12.4.2.8 Combined routing area updating / abnormal cases / change of cell into new routing area

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1
cell C utran rai=RAI-5 nmo=1
ue mode=cs-ps

1      cells A=serving B=suitable C=suitable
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
10     cells B=suitable C=serving
# Departure: the UE is connected, so the connection moves with it, and does not fail (TS 24.008
# 4.7.5.1.5 e).
11     handover C
12     expect ROUTING-AREA-UPDATE-REQUEST on C
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
           tmsi-status=no-valid-tmsi
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
       integrity ps
13     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-5
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
14     expect ROUTING-AREA-UPDATE-COMPLETE
