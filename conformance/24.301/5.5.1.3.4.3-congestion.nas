case 24.301 5.5.1.3.4.3 After #22 in an accept the UE has data, and asks again after T3402

variant default t3402=absent length=12min
variant assigned t3402=30s length=30s
ue mode=cs-ps
use registered eps-attach-result=eps-only cause=22 t3402=$t3402
use service-request
release
check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM
use update-request on A mode=cs-ps type=imsi-attach lai=absent tmsi=none after $length
