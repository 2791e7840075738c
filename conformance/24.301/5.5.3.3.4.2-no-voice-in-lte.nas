case 24.301 5.5.3.3.4.2 "SMS only" and "CS fallback not preferred" in an update send only a voice centric UE away

vary result in sms-only cs-fallback-not-preferred
vary voice in yes no
cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=$voice
if $voice=yes
    let usage=cs-voice-only
else
    let usage=cs-voice-only,data-centric
end
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=0x23921f7396404074fbffff

1  cells A=off B=serving U=suitable
   use update-request on B mode=cs-ps rats=all voice=$usage
   send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2 additional-update-result=$result
   expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
2  if $voice=yes
       observe release
       use routing-update-request mode=cs-ps nmo=1 id=c0010002 p-tmsi-type=mapped rai=001-01:32770:1
           signature=present lte=absent voice=$usage
   else
       release
       silence
       check cell=B cs-update-status=updated
       user call
       if $result=sms-only
           observe refused open call not-supported
           user open sms
           expect EMM:SERVICE-REQUEST on B
       else
           use fallback-request on B id=00000002
       end
   end
