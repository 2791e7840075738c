case 34.123-1 12.4.2.3b Combined routing area updating / SMS only

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-4 nmo=1

1    cells A=serving B=non-suitable
2    ue mode=cs-ps sms-only=yes
3    use switch-on-and-attach auto=$auto
4    expect ATTACH-REQUEST on A
         attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
         additional-update-type=sms-only
5-7  use gprs-secure
# A first octet of zero says "SMS via GPRS supported".
8    send ATTACH-ACCEPT attach-result=gprs-only allocated-p-tmsi=P-TMSI-2
         p-tmsi-signature=SIGNATURE-2 rai=RAI-1 additional-network-feature-support=0x00 cause=28
9    expect ATTACH-COMPLETE
9a   release

10   cells A=suitable B=serving
11   check cell=B
12   expect ROUTING-AREA-UPDATE-REQUEST on B
         update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-2
         old-rai=RAI-1 tmsi-status=no-valid-tmsi
         additional-update-type=sms-only
12a  integrity ps
13   send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated rai=RAI-4
         allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1
         equivalent-plmns=002-01 additional-network-feature-support=0x00 cause=28
14   expect ROUTING-AREA-UPDATE-COMPLETE
     silence
