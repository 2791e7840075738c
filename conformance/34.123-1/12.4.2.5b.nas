case 34.123-1 12.4.2.5b Combined routing area updating / rejected / No Suitable Cells In Location Area

# Whether the UE attaches by itself at switch-on.
vary auto in yes no

# Departure: cell E has the coordinates of RAI-8, which the text calls RAI-5.
cell A utran rai=RAI-1 nmo=1
cell B utran rai=RAI-3 nmo=1
cell C utran rai=RAI-2 nmo=1
cell D utran rai=RAI-4 nmo=1
cell E utran rai=RAI-8 nmo=1
ue mode=cs-ps

1        cells A=suitable B=suitable C=suitable D=serving E=non-suitable
2        use switch-on-and-attach auto=$auto
3        expect ATTACH-REQUEST on D
             attach-type=combined-attach mobile-identity=IMSI-1 tmsi-status=no-valid-tmsi
3a-3c    use gprs-secure
4        send ATTACH-ACCEPT attach-result=combined rai=RAI-4
             allocated-p-tmsi=P-TMSI-1 p-tmsi-signature=SIGNATURE-1 ms-identity=IMSI-1
             equivalent-plmns=001-02
5        expect ATTACH-COMPLETE
5a       release

6        cells A=serving B=suitable C=suitable D=non-suitable
7        expect ROUTING-AREA-UPDATE-REQUEST on A
             update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-1 old-rai=RAI-4
7a-7c    use gprs-secure
8        send ROUTING-AREA-UPDATE-REJECT cause=15
         check equivalent-plmns=001-01,001-02 forbidden-las-for-roaming=LAI-1
8a       release
9        expect ROUTING-AREA-UPDATE-REQUEST on B
             update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-1
             old-rai=RAI-4 p-tmsi=P-TMSI-1
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
         integrity ps
# Departure: the text gives an update type as the result (10.5.5.17).
10       send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-3
             allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 equivalent-plmns=001-02
11       expect ROUTING-AREA-UPDATE-COMPLETE
11a      release

# Departure: step 8 forbade the location area of cells A and D (4.7.5.2.4), so the UE would never
# update on D. The switch-off that the test purpose names erases the list (4.4.1).
         cells A=non-suitable
         use switch-off
         use switch-on-and-attach auto=$auto
         expect ATTACH-REQUEST on B attach-type=combined-attach mobile-identity=P-TMSI-2
         integrity ps
         send ATTACH-ACCEPT attach-result=combined rai=RAI-3
             allocated-p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2 equivalent-plmns=001-02
         expect ATTACH-COMPLETE
         release

# Departure: cell B is both suitable and deactivated in the text. Step 17 needs it off.
12       cells D=serving B=off E=suitable
13       check cell=D
# Departure: the signature and the area are those of step 10 (4.7.5.1.3).
14       expect ROUTING-AREA-UPDATE-REQUEST on D
             update-type=combined-ra-la-updating old-p-tmsi-signature=SIGNATURE-2 old-rai=RAI-3
             p-tmsi=P-TMSI-2
14a-14c  use gprs-secure
15       send ROUTING-AREA-UPDATE-REJECT cause=15
         check equivalent-plmns=001-01,001-02
15a      release
16       check cell=E
# Departure: #15 deletes no identity, and this message cannot carry an IMSI (4.7.5.2.4, 9.4.14).
17       expect ROUTING-AREA-UPDATE-REQUEST on E
             update-type=combined-ra-la-updating-with-imsi-attach old-p-tmsi-signature=SIGNATURE-2
             old-rai=RAI-3 p-tmsi=P-TMSI-2
# Departure: what follows needs integrity protection (TS 24.008 4.1.1.1.1).
         integrity ps
18       send ROUTING-AREA-UPDATE-ACCEPT update-result=combined-ra-la-updated rai=RAI-8
             allocated-p-tmsi=P-TMSI-3 p-tmsi-signature=SIGNATURE-3 equivalent-plmns=001-02
19       expect ROUTING-AREA-UPDATE-COMPLETE
