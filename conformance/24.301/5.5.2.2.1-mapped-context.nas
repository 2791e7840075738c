case 24.301 5.5.2.2.1 A detach names a mapped context as such, and only the native one outlasts it

variant native-held native=1
variant mapped-only native=none
vary mode in ps cs-ps
cell U utran rai=RAI-1 nmo=1
ue mode=$mode
if native-held
    use switched-off
    cells A=off
end
use gprs-registered-and-connected on U
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
1  cells U=off A=serving
   expect TRACKING-AREA-UPDATE-REQUEST gprs-ciphering-key-sequence-number=1
   use security-mode ksi=mapped-1
   send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2 lai=LAI-1 ms-identity=TMSI-1
   expect TRACKING-AREA-UPDATE-COMPLETE
   release
2  power off
   use detach-request mode=$mode id=GUTI-2 ksi=mapped-1 switch-off=1
3  power on
   use attach-request mode=$mode rats=all id=GUTI-2 ksi=$native tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
