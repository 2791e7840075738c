case 24.301 6.4.1.5 a and b A new default bearer displaces the bearer that has its identity

variant default ebi=6 left=5,6
variant dedicated ebi=7 left=5,6,7

if dedicated
    needs dedicated-bearers
end
use two-pdns
if built dedicated-bearers
    use dedicated-bearer linked=6
end
user connect mms
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=$ebi
check bearers=$left bearer-${ebi}.apn=mms
