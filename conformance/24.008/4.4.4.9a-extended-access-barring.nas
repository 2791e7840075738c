case 24.008 4.4.4.9 A location update that EAB bars starts when the barring ends (case a)

vary rat in utran geran
ue mode=cs
usim extended-access-barring=yes
cell A $rat rai=RAI-1 serving eab=0..9
1  power on
   silence 10min
2  cell A eab=none
   expect LOCATION-UPDATING-REQUEST
