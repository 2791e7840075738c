case 24.301 5.5.3.2.4 All three kinds of partial list are read, and 16 areas kept

variant mixed list=0e0100f110000100032200f1100010 inside=18 outside=2
variant longest list=063f00f1100001 inside=16 outside=17
use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 07490054$list
release
cell A tac=$inside
silence
cell A tac=$outside
expect TRACKING-AREA-UPDATE-REQUEST
