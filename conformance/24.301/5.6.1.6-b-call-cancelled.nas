case 24.301 5.6.1.6 After a CS fallback that the user gave up, the UE says where it is

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
expect EXTENDED-SERVICE-REQUEST
user hang-up
release
expect TRACKING-AREA-UPDATE-REQUEST on A
