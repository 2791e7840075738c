case 34.123-1 12.4.2.2 Combined routing area updating / UE in CS operation at change of RA

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1

1      cells A=serving
1a     ue mode=cs-ps
2      use switch-on-and-attach auto=$auto
2a-3   expect ATTACH-REQUEST on A establishment=registration
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c  use gprs-secure
4      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
5      expect ATTACH-COMPLETE
5a     release

6      use cs-call
8a-8b  handover A rac=2
9      expect ROUTING-AREA-UPDATE-REQUEST on A
           update-type=ra-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
9a     integrity ps
10     send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-4
           allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1
11     expect ROUTING-AREA-UPDATE-COMPLETE
11a    release ps
12     page ps P-TMSI-1
13     expect SERVICE-REQUEST service-type=paging-response p-tmsi=P-TMSI-1
13a    integrity ps
13b    user hang-up
14     release

# Departure: the text allows either combined type. After a normal update during a call it must be
# this one (TS 24.008 4.7.5.2.1). The routing area code of step 8a ended with the connection.
14a    expect ROUTING-AREA-UPDATE-REQUEST on A
           update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-1
           old-rai=RAI-4 tmsi-status=no-valid-tmsi
14b    integrity ps
14c    send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-1
           allocated-p-tmsi=absent p-tmsi-signature=SIGNATURE-3
       silence
       check gmm=REGISTERED.NORMAL-SERVICE signature=SIGNATURE-3
