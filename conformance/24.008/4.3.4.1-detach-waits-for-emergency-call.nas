case 24.008 4.3.4.1 The user's detach waits for an emergency call to end

use cs-idle
user open emergency-call
expect CM-SERVICE-REQUEST
integrity cs
user detach
silence 1min
check mm=MM-CONNECTION-ACTIVE
user close emergency-call
expect IMSI-DETACH-INDICATION
