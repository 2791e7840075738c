case deep sleep A forbidden PLMN that the card has and the sleep record lacks is kept

usim forbidden-plmns=003-01
use registered t3412=1h
1  power suspend
   usim forbidden-plmns=003-01,003-02
2  power resume
   check eps-status=home bearers=5 forbidden-plmns=003-01,003-02
