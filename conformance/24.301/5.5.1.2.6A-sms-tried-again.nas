case 24.301 5.5.1.2.6A SMS that failed for now is asked for again, in attach and update alike

variant failure status=network-failure retry=10s
variant silent status=absent retry=10s
variant congestion status=congestion retry=12min
cell A coverage=narrowband
ue sms-only=yes
use registered sms-services-status=$status additional-update-result=absent
check emm=REGISTERED.NORMAL-SERVICE
expect TRACKING-AREA-UPDATE-REQUEST after $retry eps-update-type=ta-updating additional-update-type.sms-only=1
send TRACKING-AREA-UPDATE-ACCEPT sms-services-status=$status additional-update-result=absent
release
expect TRACKING-AREA-UPDATE-REQUEST after $retry additional-update-type.sms-only=1
