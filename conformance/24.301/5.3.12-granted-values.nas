case 24.301 5.3.12 The UE uses the eDRX and the active time that the network grants, not those it asked for (5.3.11)

vary s1 in wb nb
use s1-ue mode=ps s1=$s1
ue extended-drx=81.92s,ptw:5.12s active-time=2min periodic-update=4h
cells A=serving
power on
1  expect ATTACH-REQUEST extended-drx=81.92s,ptw:5.12s t3324=2min t3412-extended=4h
   check extended-drx=none active-time=none
2  use s1-accept-attach s1=$s1 extended-drx=163.84s,ptw:10.24s t3324=20s t3412-extended=1h
   check extended-drx=163.84s,ptw:10.24s active-time=20s periodic-update=1h
3  observe power-saving true after 20s
4  expect TRACKING-AREA-UPDATE-REQUEST after 1h from 2 extended-drx=81.92s t3324=2min
   send TRACKING-AREA-UPDATE-ACCEPT
   check extended-drx=none active-time=none
