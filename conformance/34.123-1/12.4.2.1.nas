case 34.123-1 12.4.2.1 Combined routing area updating / combined RA/LA accepted

# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1

1       cells A=serving B=suitable
1a      ue mode=cs-ps
2       use switch-on-and-attach auto=$auto
2a-3    expect ATTACH-REQUEST on A establishment=registration
            attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c   use gprs-secure
4       send ATTACH-ACCEPT attach-result=combined rai=RAI-1
            allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
5       expect ATTACH-COMPLETE
5a      release

6       cells A=suitable B=serving
6a-7    expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
            update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
            tmsi-status=no-valid-tmsi
7a      integrity ps
8       send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-4
            allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
9       expect ROUTING-AREA-UPDATE-COMPLETE
9a      release
        silence 5s
10      page ps P-TMSI-1 cause=terminating-interactive-call
10a-11  expect SERVICE-REQUEST on B establishment=terminating-interactive-call
            service-type=paging-response p-tmsi=P-TMSI-1
11aa    integrity ps
11a     release
        silence 5s
12      page cs IMSI-1 cause=$cs-cause
13-16   expect PAGING-RESPONSE on B establishment=$cs-cause mobile-identity=IMSI-1
17      release

19      cells A=serving B=suitable
19a-20  expect ROUTING-AREA-UPDATE-REQUEST on A establishment=registration
            update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-1 old-rai=RAI-4
            tmsi-status=no-valid-tmsi
20a     integrity ps
21      send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-1
            allocated-p-tmsi=absent p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-1
22      expect ROUTING-AREA-UPDATE-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
        release
23      page ps P-TMSI-1 cause=terminating-interactive-call
23a-24  expect SERVICE-REQUEST on A establishment=terminating-interactive-call
            service-type=paging-response p-tmsi=P-TMSI-1
24aa    integrity ps
24a     release
        silence 5s
25      page cs TMSI-1 cause=$cs-cause
26-29   expect PAGING-RESPONSE on A establishment=$cs-cause mobile-identity=TMSI-1
30      release
