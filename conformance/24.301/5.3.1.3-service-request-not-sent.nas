case 24.301 5.3.1.3 A resume takes the place of the service request, whose COUNT stays unused

variant service-request  features=0x0003
variant extended-request features=0x2003
variant control-plane    features=0x8003
vary trigger in data paging signalling
if extended-request
    usim low-priority=yes
else if control-plane
    ue control-plane-ciot=yes
end
use suspended features=$features

1  if $trigger=data
       user data
       observe establishment granted originating-calls user-plane resume
   else if $trigger=paging
       page
       observe establishment granted mt-access terminating-calls resume
   else
       user connect ims
   end
   observe resume
   observe no ke-nb
   check emm=REGISTERED.NORMAL-SERVICE connected=yes T3417=stopped
2  if $trigger=data|paging
       silence 1min
       user connect ims
   end
   expect PDN-CONNECTIVITY-REQUEST header=ciphered count=2 establishment=none
