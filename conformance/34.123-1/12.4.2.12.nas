case 34.123-1 12.4.2.12 Combined routing area updating / abnormal cases / access barred for the PS domain

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Class 10 is for emergency calls, and on no USIM.
vary x in 0 1 2 3 4 5 6 7 8 9 11 12 13 14 15

cell A utran rai=RAI-1 nmo=1 t3212=6min
cell B utran rai=RAI-3 nmo=1 t3212=6min barred-ps=$x
ue mode=cs-ps

1      cells A=serving B=non-suitable
2      usim access-classes=$x
3      use switch-on-and-attach auto=$auto
4-5    expect ATTACH-REQUEST on A establishment=registration
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
6-8    use gprs-secure
9      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-2
10     expect ATTACH-COMPLETE
11     release

12     cells A=non-suitable B=serving
13     check cell=B
14     expect LOCATION-UPDATING-REQUEST on B location-updating-type=normal
       use cs-accept-update
       release
       silence
15     cell B barred-ps=none
18-19  expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
           update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-2
           old-rai=RAI-1
20     integrity ps
21     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-3
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
22     expect ROUTING-AREA-UPDATE-COMPLETE
23     release
