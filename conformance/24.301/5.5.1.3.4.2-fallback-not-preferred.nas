case 24.301 5.5.1.3.4.2 "CS fallback not preferred" leaves a data centric UE in LTE, with calls

cell U utran rai=RAI-1
ue mode=cs-ps
cells A=serving U=suitable
power on
1  use attach-request mode=cs-ps rats=all
   use accept-attach additional-update-result=cs-fallback-not-preferred
   release
   silence 1h
   check cell=A cs-update-status=updated tmsi=TMSI-1
2  user call
   expect EXTENDED-SERVICE-REQUEST header=integrity service-type=mobile-originating-cs-fallback
       ksi=1 m-tmsi=00000001 csfb-response=absent eps-bearer-context-status=5|absent others=absent
