case 24.301 4.7 NB-S1 mode and coverage enhancement lengthen the guard of an attach

variant narrowband coverage=narrowband t3410=255s
variant enhanced coverage=enhanced t3410=85s
cell A coverage=$coverage
use attaching
observe release after $t3410
expect ATTACH-REQUEST after 10s
