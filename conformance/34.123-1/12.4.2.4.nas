case 34.123-1 12.4.2.4 Combined routing area updating / rejected / PLMN not allowed

# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

cell A utran rai=RAI-8 nmo=1
cell B utran rai=RAI-10 nmo=1
cell D utran rai=RAI-2 nmo=1
cell E utran rai=RAI-11 nmo=1
ue mode=cs-ps

1       cells A=serving B=non-suitable D=non-suitable E=non-suitable
2       use switch-on-and-attach auto=$auto
2a-3    expect ATTACH-REQUEST on A establishment=registration
            attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c   use gprs-secure
4       send ATTACH-ACCEPT attach-result=combined rai=RAI-8
            allocated-p-tmsi=P-TMSI-8 p-tmsi-signature=SIGNATURE-8 ms-identity=TMSI-1
            equivalent-plmns=001-03
5       expect ATTACH-COMPLETE
5a      release

7       cells A=suitable B=serving E=suitable
8       check cell=B
8a-9    expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
            update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-8 old-rai=RAI-8
            p-tmsi=P-TMSI-8 tmsi-status=valid-tmsi|absent
9a      integrity ps
10      send ROUTING-AREA-UPDATE-REJECT cause=11
        check equivalent-plmns=none forbidden-plmns=001-02 rai=none p-tmsi=none tmsi=none lai=none
            signature=none
# A request to attach lasts until it is withdrawn, so this makes a UE that does not attach again.
        if $auto=no
            user detach ps
        end
10a     release
10b     check cell=E
        if $auto=no
11          expect LOCATION-UPDATING-REQUEST on E mobile-identity=IMSI-1
            use cs-secure
            send LOCATION-UPDATING-ACCEPT
            release
            silence
11a         user attach
        end

12-12a  expect ATTACH-REQUEST on E establishment=registration
            attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
            cksn=none
13-14a  use gprs-secure
15      send ATTACH-ACCEPT attach-result=combined rai=RAI-11
            allocated-p-tmsi=P-TMSI-11 p-tmsi-signature=SIGNATURE-11 ms-identity=TMSI-2
            equivalent-plmns=001-02
16      expect ATTACH-COMPLETE
17      release
18      page ps P-TMSI-11 on A
18a     silence 3s
19      page cs TMSI-2 on B cause=$cs-cause
20      silence 3s

27      cells B=non-suitable E=non-suitable D=serving
28      check cell=D
29a-30  expect ROUTING-AREA-UPDATE-REQUEST on D establishment=registration
            update-type=combined-ra-la-updating|combined-ra-la-updating-with-imsi-attach
            old-p-tmsi-signature=SIGNATURE-11 old-rai=RAI-11 tmsi-status=valid-tmsi|absent
30a     integrity ps
31      send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-2
            allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
32      expect ROUTING-AREA-UPDATE-COMPLETE
