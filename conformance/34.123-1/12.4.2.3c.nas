case 34.123-1 12.4.2.3c Combined routing area updating / congestion / GPRS services only

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1

1      cells A=serving B=suitable
2      ue mode=cs-ps
3      use switch-on-and-attach auto=$auto
4-5    expect ATTACH-REQUEST on A establishment=registration
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
6-8    use gprs-secure
9      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
10     expect ATTACH-COMPLETE
11     release

12     cells A=suitable B=serving
13-14  expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
           tmsi-status=no-valid-tmsi
15     integrity ps
16     send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-4
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 cause=22 t3302=3min
17     expect ROUTING-AREA-UPDATE-COMPLETE
18     release
       check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM
19-21  expect ROUTING-AREA-UPDATE-REQUEST on B after 3min from 16 establishment=registration
           update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-1
           old-rai=RAI-4 tmsi-status=no-valid-tmsi
22     integrity ps
23     send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-4
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
24     expect ROUTING-AREA-UPDATE-COMPLETE
25     release
