case 34.123-1 12.4.2.10-1 Combined routing area updating / abnormal cases / PS detach procedure collision, obeyed

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# The table has the first type. The test purpose names both.
vary type in re-attach-not-required re-attach-required

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1
ue mode=cs-ps

1      cells A=serving B=suitable
2      use switch-on-and-attach auto=$auto
3      expect ATTACH-REQUEST on A
           attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c  use gprs-secure
4      send ATTACH-ACCEPT attach-result=combined rai=RAI-1
           allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 ms-identity=IMSI-1
5      expect ATTACH-COMPLETE
# Departure: the text leaves the connection up (TS 24.008 4.7.2.3).
       release

6      cells A=suitable B=serving
7      check cell=B
8      expect ROUTING-AREA-UPDATE-REQUEST on B
           update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-1
           tmsi-status=no-valid-tmsi
9      silence 5s
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
       integrity ps
10     send DETACH-REQUEST detach-type=$type
11     expect DETACH-ACCEPT
       check T3330=stopped
       if $type=re-attach-required
           expect ATTACH-REQUEST attach-type=combined-attach
       else
           silence
       end
