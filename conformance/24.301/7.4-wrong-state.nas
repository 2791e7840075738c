case 24.301 7.4 A message that does not fit the state gets #98, and changes nothing

vary message in 074900 074b03 074e03 074403 0746 074f
use registered-and-connected
send raw $message
expect EMM-STATUS cause=98
check emm=REGISTERED.NORMAL-SERVICE guti=GUTI-1
