case 24.301 5.5.1.3.4.2 A combined accept that names no LAI is obeyed, with a notice

ue mode=cs-ps
use attaching
use accept-attach location-area-identification=absent ms-identity=absent
observe notice sloppy-message
release
silence 1h
check emm=REGISTERED.NORMAL-SERVICE
