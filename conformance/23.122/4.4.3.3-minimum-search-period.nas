case 23.122 4.4.3.3.1 The periodic search comes no sooner than "MinimumPeriodicSearchTimer"
variant raised card=6min minimum=7min period=7min
variant kept card=12min minimum=7min period=12min
variant default-raised card=default minimum=255min period=255min
variant never card=0s minimum=7min period=never
vary mode in ps cs-ps

ue mode=$mode
usim minimum-search-period=$minimum
if $card!=default
   usim search-period=$card
end
cells G=serving
0  power on
   use attach-request on G mode=$mode
   use accept-attach
   release
1  cells A=suitable
if never
2  silence 10h
else
2  use update-request on A mode=$mode id=GUTI-7 tai=TAI-7 lai=001-02:1 after $period from 0
end
