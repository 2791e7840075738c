case 24.301 5.6.1.5 After #12 or #15 an incoming call is given up

vary cause in 12 15
cell U utran rai=RAI-1
ue mode=cs-ps
use registered
page cs
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=$cause
check T3440=10s T3417ext=stopped connected=yes
