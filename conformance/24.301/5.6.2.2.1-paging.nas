case 24.301 5.6.2.2.1 The UE answers paging for its own S-TMSI, which also stops T3346

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  page ps 00000002
   page ps IMSI-2
   silence
2  use s1-paged s1=$s1
3  use s1-data-request s1=$s1
   send SERVICE-REJECT cause=22 t3346=10min
   release
   check T3346=10min
4  use s1-paged s1=$s1
   check T3346=stopped
