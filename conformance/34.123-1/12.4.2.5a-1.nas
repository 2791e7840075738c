case 34.123-1 12.4.2.5a-1 Combined routing area updating / rejected / roaming not allowed in this location area

# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

cell A utran rai=RAI-2 nmo=1
cell B utran rai=RAI-6 nmo=1
ue mode=cs-ps

1       cells A=serving B=non-suitable
2       use switch-on-and-attach auto=$auto
2a-3    expect ATTACH-REQUEST on A establishment=registration
            attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c   use gprs-secure
4       send ATTACH-ACCEPT attach-result=combined rai=RAI-2
            allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-1
5       expect ATTACH-COMPLETE
5a      release

7       cells A=non-suitable B=serving
8       check cell=B
8a-9    expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
            update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-2
            p-tmsi=P-TMSI-2
9a      integrity ps
10      send ROUTING-AREA-UPDATE-REJECT cause=13
10a     release
        check forbidden-las-for-roaming=LAI-6
13      page ps P-TMSI-2
14      silence 10s
15      page cs TMSI-1 cause=$cs-cause
16      silence 3s

17      cells A=serving B=suitable
18      check cell=A
# Departure: the text allows either combined type. After #13 it must be this one (TS 24.008
# 4.7.5.2.4).
19a-20  expect ROUTING-AREA-UPDATE-REQUEST on A establishment=registration
            update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-2
            old-rai=RAI-2 p-tmsi=P-TMSI-2
20a     integrity ps
21      send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-2
            allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
22      expect ROUTING-AREA-UPDATE-COMPLETE
22a     release
23      page cs TMSI-1 cause=$cs-cause
24-27   expect PAGING-RESPONSE on A establishment=$cs-cause mobile-identity=TMSI-1
# Departure: the CS domain has no key yet, so authentication comes first (TS 24.008 4.3.2).
27a     use cs-secure
28      release
30      page ps P-TMSI-1 cause=terminating-background-call
30a-31  expect SERVICE-REQUEST on A establishment=terminating-background-call
            service-type=paging-response p-tmsi=P-TMSI-1
31o     integrity ps
31a     release

32      cells A=suitable B=serving
33      silence 30s
34      page ps P-TMSI-2 on B
# Departure: the UE gave up P-TMSI-2 at step 21 (4.7.1.5.2), so its own is paged too.
        page ps P-TMSI-1 on B
35      silence 10s
