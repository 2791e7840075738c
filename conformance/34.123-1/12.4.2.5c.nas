case 34.123-1 12.4.2.5c Combined routing area updating / rejected / Location area not allowed

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-3 nmo=1
cell C utran rai=RAI-6 nmo=1

1      ue mode=cs-ps
2      cells A=serving B=non-suitable C=non-suitable
3      use switch-on-and-attach auto=$auto
4      expect ATTACH-REQUEST on A
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
4a-4c  use gprs-secure
# Departure: the text has RAI-2, here and in step 8, which is not cell A's. The UE would update at
# once (TS 24.008 4.7.5).
5      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-1
           equivalent-plmns=002-01
5a     expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release

6      cells A=suitable B=serving
7      check cell=B
8      expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
9      send ROUTING-AREA-UPDATE-REJECT cause=12
       check forbidden-las-for-regional-service=LAI-3 equivalent-plmns=001-01,002-01
           gprs-update-status=roaming-not-allowed p-tmsi=none tmsi=none T3247=30min..1h
           rai=none signature=none lai=none
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release
10     user attach
12     silence 30s

13     cells A=non-suitable B=non-suitable C=serving
14     check cell=C
15     expect ATTACH-REQUEST on C
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi cksn=none
# Departure: the accept needs integrity protection, and so a new key (TS 24.008 4.1.1.1.1).
       use gprs-secure
16     send ATTACH-ACCEPT attach-result=combined rai=RAI-6
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-2
           equivalent-plmns=001-01
17     expect ATTACH-COMPLETE
