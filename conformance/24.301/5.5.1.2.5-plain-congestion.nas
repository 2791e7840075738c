case 24.301 5.5.1.2.5 The T3346 value of a plain reject is not believed

use attaching
1  send ATTACH-REJECT plain cause=22 t3346=186min
   check T3346=15min..30min
   release
2  expect ATTACH-REQUEST after 15min..30min
