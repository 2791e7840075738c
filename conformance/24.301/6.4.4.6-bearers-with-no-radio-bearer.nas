case 24.301 6.4.4.6 Bearers that get no radio bearer end locally, and with the last the attach

vary mode in ps cs-ps
ue mode=$mode
use two-pdns
if built dedicated-bearers
    use dedicated-bearer linked=6
end
release
user data
expect EMM:SERVICE-REQUEST
bearers 5,7
check bearers=5
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=7 pti=0 cause=43 header=ciphered others=absent
silence
bearers 9
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
