case 24.301 6.4.4.3 A default bearer takes its dedicated bearers with it

variant dedicated ebi=7 left=5,6
variant default ebi=6 left=5
vary mode in ps cs-ps
if dedicated
    needs dedicated-bearers
end
ue mode=$mode
use two-pdns
if built dedicated-bearers
    use dedicated-bearer linked=6
end
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi cause=36
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=$ebi pti=0 header=ciphered others=absent
check bearers=$left
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=7 pti=0 cause=43 header=ciphered others=absent
# 7.3.2: a bearer that does not exist is as good as deactivated.
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=7 cause=36
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
silence
