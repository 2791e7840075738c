case 24.301 5.5.2.3.2 After an IMSI detach by the network the UE attaches to the CS domain again

vary rats in eutran eutran,utran,geran
ue mode=cs-ps rats=$rats
use registered-and-connected
send DETACH-REQUEST detach-type=imsi-detach cause=3
expect DETACH-ACCEPT header=ciphered others=absent
use update-request on A mode=cs-ps rats=$rats type=imsi-attach establishment=none
check bearers=5 cs-update-status=not-updated
send TRACKING-AREA-UPDATE-ACCEPT lai=LAI-1 ms-identity=TMSI-2
expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered
check cs-update-status=updated tmsi=TMSI-2
