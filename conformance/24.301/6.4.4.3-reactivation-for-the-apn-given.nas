case 24.301 6.4.4.3 After #39 the UE asks for the bearer's APN, and T3396 holds for the APN that it sent

use registered-and-connected on A
user connect alias
expect PDN-CONNECTIVITY-REQUEST apn=alias
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 apn=given
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
expect PDN-CONNECTIVITY-REQUEST apn=given
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
user connect given                   # 6.5.1.4.2
observe refused connect back-off t3396
user connect alias
expect PDN-CONNECTIVITY-REQUEST apn=alias
