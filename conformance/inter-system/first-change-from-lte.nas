case inter-system After an attach in LTE, the update in 2G or 3G names the mapped P-TMSI and keys (TS 24.008 4.7.5.1.1)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
use on-lte mode=$mode nmo=$nmo t3412=1h
cell V $rat rai=RAI-3 nmo=$nmo
use authentication ksi=4
use security-mode
release

# TS 23.003 2.8.2.1: GUTI-1 makes this P-TMSI and RAI.
1  cells A=off V=serving
   if mode-2
       use location-update-request on V rat=$rat id=TMSI-1 lai=LAI-1
       use cs-accept-update
       release cs
   end
   use routing-update-request on V rat=$rat mode=$mode nmo=$nmo id=c0010001 p-tmsi-type=mapped
       rai=001-01:32769:1 cksn=4 signature=present
   check ps-keys=mapped
   use accept-rau p-tmsi-signature=SIGNATURE-2
   release
# The EPS keys are still current, and the TIN now chooses the P-TMSI (TS 24.301 5.5.3.2.2).
2  cells V=off A=serving
   use update-request on A mode=$mode rats=all type=imsi-attach id=001-01:2:0:c0010001 guti-type=mapped
       ksi=4 lai=LAI-3 additional-guti=GUTI-1 gprs-ciphering-key-sequence-number=4 nonce-ue=present
       old-p-tmsi-signature=SIGNATURE-2
   send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
   check bearers=5 emm=REGISTERED.NORMAL-SERVICE
