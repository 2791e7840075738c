case 24.301 5.5.2 In NB-S1 mode: each way to detach, and what may interrupt it

variant re-attach-required
variant common-procedures
variant unanswered
variant new-area
variant switch-off
variant usim-removed
vary mode in ps cs-ps
use s1-registered mode=$mode s1=nb

1  if re-attach-required
       use s1-data-request s1=nb
       send SERVICE-ACCEPT
       send DETACH-REQUEST detach-type=re-attach-required
       expect DETACH-ACCEPT header=ciphered others=absent
       check emm=DEREGISTERED bearers=none
       release
   else if switch-off
       power off
       use detach-request mode=$mode switch-off=1 establishment=mo-signalling
       power on
   else if usim-removed
       usim remove
       use detach-request mode=$mode switch-off=1 establishment=mo-signalling
       release
       page ps GUTI-1
       silence 10min
       usim insert
   else
       user detach
       use detach-request mode=$mode establishment=mo-signalling
       check emm=DEREGISTERED-INITIATED T3421=255s
   end
2  if common-procedures
       # 5.5.2.2.4 e.
       send GUTI-REALLOCATION-COMMAND guti=GUTI-2
       send EMM-INFORMATION
       send EMM-STATUS
       send IDENTITY-REQUEST
       expect IDENTITY-RESPONSE header=ciphered mobile-identity=IMSI-1
       use secure
       check emm=DEREGISTERED-INITIATED guti=GUTI-1
       send DETACH-ACCEPT
   else if unanswered
       # 5.5.2.2.4 c.
       repeat 4
           use detach-request mode=$mode after 255s
       end
       silence 254s
       check emm=DEREGISTERED-INITIATED
       silence 1s
   else if new-area
       # 5.5.2.2.4 f.
       cells A=suitable B=serving
       handover B
       use s1-update-request on B mode=$mode s1=nb
       send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2 eps-network-feature-support.cp-ciot=1
       expect TRACKING-AREA-UPDATE-COMPLETE
       use detach-request on B mode=$mode id=GUTI-2 header=ciphered
       send DETACH-ACCEPT
   end
3  if common-procedures|unanswered|new-area
       check emm=DEREGISTERED T3421=stopped bearers=none
       release
       page ps GUTI-1
       silence 10min
   else if usim-removed
       # TS 33.401 6.4 a: removing the card deletes the keys.
       use s1-attach-request mode=$mode s1=nb id=GUTI-1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   else
       use s1-attach-request mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   end
