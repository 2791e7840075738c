case 24.008 4.2.2.3 LIMITED SERVICE has no update, call, paging or detach, but emergency calls

use cs-updating t3212=6min
integrity cs
send LOCATION-UPDATING-REJECT cause=15
release
check mm=MM-IDLE.LIMITED-SERVICE
silence 1h
user call
observe refused open call limited-service
page cs TMSI-1
user open emergency-call
expect CM-SERVICE-REQUEST cm-service-type=emergency-call mobile-identity=IMSI-1
release
power off
silence
