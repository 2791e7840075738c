case 34.123-1 12.4.2.5e Combined routing area updating / rejected / Not authorized for this CSG

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Departure: the text calls the areas of B and C RAI-3 and RAI-6. These are its coordinates, all in
# the one PLMN that the test purpose needs.
cell A utran rai=RAI-1 nmo=1 csg=1
cell B utran plmn=001-01 lac=1 rac=2 nmo=1 csg=2
cell C utran plmn=001-01 lac=2 rac=2 nmo=1
usim allowed-csgs=001-01:1,001-01:2

1      ue mode=cs-ps
2      cells A=serving B=non-suitable C=non-suitable
3      use switch-on-and-attach auto=$auto
4      expect ATTACH-REQUEST on A
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
5-7    use gprs-secure
8      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
9      expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release

10     cells A=non-suitable B=serving
11     check cell=B
12     expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-1 old-rai=RAI-1
12a    integrity ps
13     send ROUTING-AREA-UPDATE-REJECT cause=25
       check csgs=001-01:1
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release
14     user attach
15     silence 30s

16     cells A=non-suitable B=non-suitable C=serving
17     check cell=C
18     expect ROUTING-AREA-UPDATE-REQUEST on C
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-1 old-rai=RAI-1
19-21  use gprs-secure
22     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=001-01:2:2
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-2 ms-identity=IMSI-1
23     expect ROUTING-AREA-UPDATE-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release
24     power off
25-26  expect DETACH-REQUEST on C establishment=detach detach-type=combined-detach,power-off
27     cells A=non-suitable B=serving C=non-suitable
28     use switch-on-and-attach auto=$auto
29     silence
       check cell=B suitable=no csgs=001-01:1
