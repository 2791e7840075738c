case 34.123-1 12.4.2.7 Combined routing area updating / abnormal cases / attempt counter check / procedure timeout

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Departure: the UE is said to be updated, yet attaches with its IMSI and no TMSI (TS 24.008
# 4.7.3.1.1). The USIM is fresh.
cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1
ue mode=cs-ps

define request
    param time
    expect ROUTING-AREA-UPDATE-REQUEST on B after $time from last
        update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
        tmsi-status=no-valid-tmsi
end

1       cells A=serving B=non-suitable
2       use switch-on-and-attach auto=$auto
3       expect ATTACH-REQUEST on A
            attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c   use gprs-secure
4       send ATTACH-ACCEPT attach-result=combined rai=RAI-1
            allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=IMSI-1
5       expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
        release

6       cells A=non-suitable B=serving
7       check cell=B
8       expect ROUTING-AREA-UPDATE-REQUEST on B
            update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
            tmsi-status=no-valid-tmsi
9-11    use request time=15s
12-14   use request time=15s
15-17   use request time=15s
18-20   use request time=15s

# For k from 2 to 5: T3330 and T3311, then four times T3330.
21-23   repeat 4
            use request time=30s
            repeat 4
                use request time=15s
            end
        end
fifth:  check T3330=15s

# Departure: this is not optional in operation mode A (TS 24.008 4.7.5.2.5). The accept assigns no
# TMSI, as step 25 needs.
23a     expect LOCATION-UPDATING-REQUEST on B after 15s mobile-identity=IMSI-1
        use cs-secure
        send LOCATION-UPDATING-ACCEPT
        release

24-25   expect ROUTING-AREA-UPDATE-REQUEST on B after 735s from fifth
            update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-2
            old-rai=RAI-1 tmsi-status=no-valid-tmsi
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
        integrity ps
26      send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-4
            allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
27      expect ROUTING-AREA-UPDATE-COMPLETE
