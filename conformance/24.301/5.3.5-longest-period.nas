case 24.301 5.3.5 The longest extended T3412 is 31 times 320 hours

use registered t3412-extended-value=0xdf
check T3412=9920h
