case deep sleep A suspended connection is no obstacle to sleep, and is not resumed after it

ue user-plane-ciot=yes
use registered-and-connected eps-network-feature-support=0x0003
bearers
release suspend
1  power suspend
   power resume
2  user data
   observe no resume
   expect SERVICE-REQUEST establishment=mo-data count=2
