case 23.122 4.4.3.3 The USIM can turn the periodic search off

usim search-period=0s
use registered on G
1  cells A=suitable
   silence 24h
