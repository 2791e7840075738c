case 23.122 4.4.3.3.1 b With "FastFirstHigherPriorityPLMNSearch" each visited network is followed by an early search

usim fast-first-search=yes
0  use registered on G
1  observe search after 2min from 0
   check higher-priority-search=60min
2  cells G=off I=serving
   expect TRACKING-AREA-UPDATE-REQUEST on I
   check higher-priority-search=2min
