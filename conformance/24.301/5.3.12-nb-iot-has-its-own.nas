case 24.301 5.3.12 NB-S1 mode has its own wish and grant of extended DRX

# TS 24.008 10.5.5.32: 0x13 is 40.96 s with a window of 2.56 s in WB-S1 mode, and 0x19 is 163.84 s with
# one of 5.12 s in NB-S1 mode.
variant own  wish=163.84s,ptw:5.12s asked=0x19
variant same wish=same              asked=0x13
variant off  wish=none              asked=absent
# Even within its TAI list, a change of mode calls for other parameters (5.5.3.2.2 u, v).
ue extended-drx=0x13 nb-iot-extended-drx=$wish
use attaching extended-drx=0x13
use accept-attach extended-drx=0x13
release

1  cell N nb-iot tai=TAI-1 level=-70
   observe extended-drx none
   expect TRACKING-AREA-UPDATE-REQUEST on N extended-drx=$asked
   send TRACKING-AREA-UPDATE-ACCEPT extended-drx=0x25
   if off
       check extended-drx=none
   else
       observe extended-drx 81.92s,ptw:7.68s
   end
   release
2  cells N=off
   expect TRACKING-AREA-UPDATE-REQUEST on A extended-drx=0x13
   send TRACKING-AREA-UPDATE-ACCEPT extended-drx=0x13
   observe extended-drx 40.96s,ptw:2.56s
   release
   # A new wish for the other mode is no news to the network.
3  user power-saving extended-drx=0x13 nb-iot-extended-drx=0x1a
   silence
