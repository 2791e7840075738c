case inter-system After an attach in 2G or 3G, each update in LTE names the mapped GUTI and the GPRS keys (TS 24.301 5.5.3.2.2)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary keys in mapped native
ue mode=$mode rats=eutran,utran,geran
cell U $rat rai=RAI-1 nmo=$nmo
if mode-1
    use gprs-registered-and-connected on U p-tmsi-signature=SIGNATURE-1 ms-identity=TMSI-1
else
    use gprs-registered-and-connected on U p-tmsi-signature=SIGNATURE-1
end
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release

# TS 23.003 2.8.2.2: P-TMSI-1 and RAI-1 make this GUTI. The type is that of 5.5.3.3.2 d.
1  cells U=off A=serving
   observe establishment granted mo-signalling originating-signalling mapped-mme
   use update-request on A mode=$mode rats=all type=imsi-attach id=001-01:1:0:c0010001 guti-type=mapped
       ksi=none tai=absent gprs-ciphering-key-sequence-number=1 nonce-ue=present
       old-p-tmsi-signature=SIGNATURE-1 ue-radio-capability-information-update-needed=1
2  if $keys=mapped
       let ksi=mapped-1 cksn=1
       use security-mode ksi=mapped-1
   else
       let ksi=4 cksn=4
       use authentication ksi=4
       use security-mode
   end
   send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 t3412=1h
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
   release
3  cells A=off B=serving
   use update-request on B mode=$mode rats=all ksi=$ksi
   send TRACKING-AREA-UPDATE-ACCEPT t3412=1h
   release
4  cells B=off U=serving
   use routing-update-request rat=$rat mode=$mode nmo=$nmo id=c0010001 p-tmsi-type=mapped
       rai=001-01:32769:1 cksn=$cksn signature=present additional-mobile-identity=P-TMSI-1
       additional-old-routing-area-identification=RAI-1
   check ps-keys=mapped
