case 24.301 5.7 An EMM STATUS changes nothing, and gets no answer

use registered-and-connected
send EMM-STATUS cause=111
silence
check emm=REGISTERED.NORMAL-SERVICE
