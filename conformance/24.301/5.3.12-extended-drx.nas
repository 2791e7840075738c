case 24.301 5.3.12 The radio uses the eDRX of the last accept, and none during an emergency

ue extended-drx=0x25
use attaching extended-drx-parameters=0x25
use accept-attach extended-drx-parameters=0x13
observe extended-drx
user connect emergency=yes
observe extended-drx none
expect PDN-CONNECTIVITY-REQUEST
