case 23.122 4.4.3.3 The periodic search waits for idle mode

use registered-and-connected on G
1  cells A=suitable
   silence 2h
2  release
   expect TRACKING-AREA-UPDATE-REQUEST on A
