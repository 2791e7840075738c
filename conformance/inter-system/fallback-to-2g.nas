case inter-system A call in 2G suspends packet services, so the return updates (TS 24.301 5.5.3.3.2 c)

use on-lte mode=cs-ps t3412=1h
release
cell G rai=RAI-1
user call
expect EXTENDED-SERVICE-REQUEST
use redirect on G
expect CM-SERVICE-REQUEST on G additional-update-parameters.csmo=1
send CM-SERVICE-ACCEPT
check gmm=GMM-REGISTERED.SUSPENDED
silence 2min
user hang-up
cells G=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A
check bearers=5
