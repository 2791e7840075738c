case 34.123-1 12.4.2.5d Combined routing area updating / rejected / PS services not allowed in this PLMN

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-8 nmo=1
cell C utran rai=RAI-6 nmo=1

1      ue mode=cs-ps
# Departure: the text says operation mode II here, where no procedure is combined (TS 24.008
# 4.1.1.2.1).
2      cells A=serving B=non-suitable C=non-suitable
3      use switch-on-and-attach auto=$auto
4      expect ATTACH-REQUEST on A
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
4a-4c  use gprs-secure
5      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-1
           equivalent-plmns=002-01
       expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release

# Departure: cell A stays suitable in the text. Cell B's PLMN is not equivalent, so the UE would
# stay on A (4.1.1.9).
6      cells A=non-suitable B=serving
7      check cell=B
# Departure: the text has RAI-8, but the old area is the stored one (4.7.5.1.1).
8      expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
9      send ROUTING-AREA-UPDATE-REJECT cause=14
       check forbidden-plmns-for-gprs=001-02 equivalent-plmns=001-01,002-01
           gprs-update-status=roaming-not-allowed p-tmsi=none rai=none signature=none T3247=30min..1h
# Departure: #14 keeps the TMSI, and MM then updates the location (4.7.5.2.4). The accept takes the
# TMSI away, as step 14 needs.
       expect LOCATION-UPDATING-REQUEST on B mobile-identity=TMSI-1
       use cs-secure
       send LOCATION-UPDATING-ACCEPT mobile-identity=IMSI-1 equivalent-plmns=001-01,002-01
       release
10     user attach
12     silence 30s

13     cells A=non-suitable B=non-suitable C=serving
14     expect ATTACH-REQUEST on C
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi cksn=none
# Departure: the accept needs integrity protection, and so a new key (TS 24.008 4.1.1.1.1).
       use gprs-secure
15     send ATTACH-ACCEPT attach-result=combined rai=RAI-6
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-2
           equivalent-plmns=001-01
16     expect ATTACH-COMPLETE
