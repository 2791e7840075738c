case deep sleep A timer of the stored record that ends during the sleep does not void the sleep record

use registered t3412=1h
1  user data
   expect SERVICE-REQUEST
   send SERVICE-REJECT cause=22 t3346=10min
   release
   power suspend
   wait 20min
2  power resume
   check eps-status=home bearers=5
