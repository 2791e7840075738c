case 24.301 5.6.1.2.1 Access classes 11 to 15 have their own cause, and pass T3346 and class barring

usim access-classes=0,11
cell A barred=0..9
use attaching establishment=high-priority-access
use accept-attach
release
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
release
user data
expect SERVICE-REQUEST establishment=high-priority-access
