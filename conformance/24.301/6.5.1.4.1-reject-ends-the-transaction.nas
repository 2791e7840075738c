case 24.301 6.5.1.4.1 A reject stops T3482 and frees the PTI, and the user may ask again

vary cause in 26 31 111
vary mode in ps cs-ps
ue mode=$mode
use registered on A
user connect ims
expect EMM:SERVICE-REQUEST establishment=mo-data ksi-and-sequence-number.ksi=1
bearers
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=ims pco=present pti=>first
send PDN-CONNECTIVITY-REJECT cause=$cause
observe refused connect session-rejected $cause
check T3482=stopped bearers=5
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=@first
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REJECT ebi=6 pti=0 cause=47 header=ciphered others=absent
silence
user connect ims
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=ims pco=present
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
