case deep sleep The UE wakes with its NB-IoT extended DRX, and tells of the end of a data back-off

ue nb-iot-extended-drx=163.84s
cell A nb-iot
use registered eps-network-feature-support=0x80 t3448=10min extended-drx=163.84s
1  user send-data 5 hex=01
   observe data-back-off 10min
   power suspend
   wait 4min
2  power resume
   observe extended-drx 163.84s
   observe data-back-off-ended after 6min
