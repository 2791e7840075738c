case 24.301 5.3.1.1 For an attach outside its TAI list the radio gets the native GUMMEI

vary mode in ps cs-ps
ue mode=$mode
cells A=serving
1  power on
   observe establishment granted mo-signalling originating-signalling no-identity
   use attach-request mode=$mode
   use accept-attach
   release
   use switch-off
2  cells A=off B=serving
   power on
   observe establishment granted mo-signalling originating-signalling registered-mme
   use attach-request on B mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
