case 24.301 5.3.13 Both can be asked for and granted together

ue active-time=1min extended-drx=0x25
use attaching t3324=1min extended-drx-parameters=0x25
use accept-attach t3324=1min extended-drx-parameters=0x25
release
observe power-saving true after 1min
