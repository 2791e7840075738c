case 24.301 4.9 The UE never disables NB-IoT, so "NB-IoT not allowed" is a plain #15

cell A coverage=narrowband
cell B coverage=narrowband
use attaching
cells B=suitable
use secure
send ATTACH-REJECT cause=15 extended-emm-cause=0x04
release
expect ATTACH-REQUEST on B
check forbidden-tas-for-roaming=TAI-1
