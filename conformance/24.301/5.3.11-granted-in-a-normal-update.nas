case 24.301 5.3.11 Power saving is asked for and granted in a normal update, and ends for data

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  user power-saving active-time=2min
   use s1-update-request on A mode=$mode s1=$s1 t3324=2min
   use s1-accept-update s1=$s1 t3324=1min
2  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1 t3324=2min
   use s1-accept-update s1=$s1 guti=GUTI-2 t3324=2min
3  silence 119s
   use s1-paged on B s1=$s1 id=GUTI-2
4  observe power-saving true after 2min
   page ps GUTI-2
   silence
5  use s1-data-request on B s1=$s1
