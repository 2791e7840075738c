case 24.301 5.6.2.2.1 The UE answers paging for its own S-TMSI, which also stops T3346

use registered
page ps 00000002
silence
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
release
page
expect SERVICE-REQUEST establishment=mt-access
check T3346=stopped
