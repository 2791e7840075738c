case deep sleep The networks of a steering of roaming stay first, though the card's list lacks them

cell H eutran tai=001-03:8
usim operator-plmns=001-02
use registered on G t3412=3h
1  usim steer 001-03
   power suspend
   power resume
   power suspend
   cells H=suitable
   wait 61min
2  power resume
   expect TRACKING-AREA-UPDATE-REQUEST on H
