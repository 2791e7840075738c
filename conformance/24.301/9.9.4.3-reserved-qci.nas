case 24.301 9.9.4.3 A reserved QCI makes its IE faulty (TS 24.007 11.4.2)

vary qci in 0 255
use registered-and-connected
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5 eps-qos=$qci
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=6 cause=96
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 new-eps-qos=$qci
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5
check bearers=5 bearer-5.eps-qos=9
