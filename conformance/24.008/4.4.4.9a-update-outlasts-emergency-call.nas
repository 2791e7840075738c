case 24.008 4.4.4.9 a A barred periodic update is still owed after an unanswered emergency call

use cs-idle t3212=6min
cell A barred-cs=0..9
silence 7min
user open emergency-call
expect CM-SERVICE-REQUEST
release failure
cell A barred-cs=none
expect LOCATION-UPDATING-REQUEST location-updating-type=periodic
