case 34.123-1 12.4.2.5a-2 Combined routing area updating / rejected / the forbidden list is cleared

variant usim-removal
variant switch-off
variant power-removal
# Whether the UE attaches by itself at switch-on.
vary auto in yes no
vary cs-cause in terminating-conversational-call terminating-low-priority-signalling

# Departure: the UE is said to be updated, yet attaches with its IMSI and no TMSI (TS 24.008
# 4.7.3.1.1). The USIM is fresh.
cell A utran rai=RAI-2 nmo=1
cell B utran rai=RAI-6 nmo=1
ue mode=cs-ps storage=yes

1        cells A=serving B=suitable
2        use switch-on-and-attach auto=$auto
2a-3     expect ATTACH-REQUEST on A establishment=registration
             attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c    use gprs-secure
4        send ATTACH-ACCEPT attach-result=combined rai=RAI-2
             allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=TMSI-1
5        expect ATTACH-COMPLETE
5a       release

7        cells A=non-suitable B=serving
8        check cell=B
8a-9     expect ROUTING-AREA-UPDATE-REQUEST on B establishment=registration
             update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-2
             p-tmsi=P-TMSI-2
9a       integrity ps
10       send ROUTING-AREA-UPDATE-REJECT cause=13
10a      release
         check forbidden-las-for-roaming=LAI-6
13       page ps P-TMSI-2
14       silence 10s
15       page cs TMSI-1 cause=$cs-cause
16       silence 3s

# LIMITED-SERVICE allows no detach (4.2.5.1.6).
17       if usim-removal
             usim remove
         else if switch-off
             power off
         else
             power cut
         end
         silence 10s
17a      cells A=suitable B=serving
18       if usim-removal
             usim insert
         else
             power on
         end
         if $auto=no
18a          user attach cs
             expect LOCATION-UPDATING-REQUEST on B mobile-identity=TMSI-1
             use cs-accept-update tmsi=TMSI-1
             release
19           user attach
         end

19a-20   expect ATTACH-REQUEST on B establishment=registration attach-type=combined-attach
             mobile-identity=P-TMSI-2 tmsi-status=valid-tmsi|absent
20a-20c  use gprs-secure
21       send ATTACH-ACCEPT attach-result=combined rai=RAI-6
             allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
22       expect ATTACH-COMPLETE
22a      release
23       page cs TMSI-1 cause=$cs-cause
24-27    expect PAGING-RESPONSE on B establishment=$cs-cause mobile-identity=TMSI-1
# Departure: without step 18a the CS domain has no key, so authentication comes first (TS 24.008
# 4.3.2).
27a      use cs-secure
28       release
30       page ps P-TMSI-1 cause=terminating-background-call
30a-31   expect SERVICE-REQUEST on B establishment=terminating-background-call
             service-type=paging-response p-tmsi=P-TMSI-1
31o      integrity ps
31a      release
