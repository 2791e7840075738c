case deep sleep On LTE the UE wakes registered, with its bearers, its keys and the time left of T3412

vary mode in ps cs-ps
ue mode=$mode active-time=1min
use registered t3324=30s t3412=1h
1  observe power-saving true after 30s
   power suspend
   wait 20min
2  power resume
   observe power-saving true
   check eps-status=home bearers=5 bearer-5.apn=internet
   silence 1s
3  user data
   expect SERVICE-REQUEST count=2
