case 34.123-1 12.4.2.6-1 Combined routing area updating / abnormal cases / access barred, then granted

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Class 10 is for emergency calls, and on no USIM.
vary x in 0 1 2 3 4 5 6 7 8 9 11 12 13 14 15

# Departure: the UE is said to be updated, yet attaches with its IMSI and no TMSI (TS 24.008
# 4.7.3.1.1). The USIM is fresh.
cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1 barred=$x
ue mode=cs-ps
usim access-classes=$x

1      cells A=serving B=non-suitable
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
8      silence 30s
       check gmm=REGISTERED.UPDATE-NEEDED
9      cell B barred=none
10     expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
           tmsi-status=no-valid-tmsi
10a    integrity ps
11     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-4
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
12     expect ROUTING-AREA-UPDATE-COMPLETE
