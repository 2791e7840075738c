case 24.301 annex C After a power cut in service the UE has its GUTI but no key (4.4.2.1)

usim files=no
use switched-off on A
power on
expect ATTACH-REQUEST header=integrity
power cut
1  power on
   expect ATTACH-REQUEST header=plain identity=GUTI-1 ksi=none
