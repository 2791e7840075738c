case 24.301 5.3.11 The release that follows a detach starts no active time

ue active-time=1min
use registered-and-connected t3324=30s
user detach
expect DETACH-REQUEST
send DETACH-ACCEPT
release
check T3324=stopped
