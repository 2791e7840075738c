case 31.102 5.1.1.2 A card that cannot be initialised is no USIM to the UE
vary fault in ef-imsi=absent ef-imsi=ffffffffffffffffff ef-dir=absent

usim $fault
1  observe usim failed
cells A=serving
power on
2  silence 1h
   check eps-reason=no-usim
