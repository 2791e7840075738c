case 23.122 4.4.3.3 A PLMN must outrank the equivalents of the serving one too

cell P eutran plmn=002-01
cell Q eutran plmn=002-03
usim operator-plmns=002-01,002-02,002-03
use registered on I equivalent-plmns=002-02
1  cells Q=suitable
   silence 90min
2  cells P=suitable
   expect TRACKING-AREA-UPDATE-REQUEST on P after 30min
