case 23.122 4.4.3.3.1 NB-IoT and category M1 search every 72 hours, unless the card has a period
variant nb-iot coverage=narrowband m1=no
variant coverage-enhancement coverage=enhanced m1=no
variant category-m1 coverage=normal m1=yes
vary period in default 60min 4h

ue category-m1=$m1
if $period=default
   let period=72h
else
   usim search-period=$period
end
cell G coverage=$coverage
0  use registered on G
1  cells A=suitable
2  expect TRACKING-AREA-UPDATE-REQUEST on A after $period from 0
