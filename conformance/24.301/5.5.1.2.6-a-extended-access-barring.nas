case 24.301 5.5.1.2.6 An attach that EAB bars starts as soon as access is granted (case a, annex D.1)

variant lifted    configured=yes classes=3
variant new-cell  configured=yes classes=3
variant ordinary  configured=no  classes=3
variant class-11  configured=yes classes=3,11

usim extended-access-barring=$configured access-classes=$classes
cell A serving eab=0..9
1  power on
if lifted|new-cell
2  observe establishment refused eab
   silence 10min
   check eps-waiting=attach,barred T3411=stopped
3  cell A eab=3                           # still the UE's class
   silence
end
if lifted
4  cell A eab=0..2,4..9
else if new-cell
4  cells A=suitable B=serving
end
5  expect ATTACH-REQUEST
