case inter-system After a handover to LTE the UE updates at once, under a mapped context

use on-3g
cells A=suitable
handover A map-keys
# TS 24.301 4.4.2.2, 5.5.3.2.2: the COUNT starts at 0, and the nonce is the network's alone.
expect TRACKING-AREA-UPDATE-REQUEST on A establishment=none count=0 ksi=mapped-1
    old-guti-type=mapped nonce-ue=absent non-current-native-nas-key-set-identifier=absent
    eps-bearer-context-status=5
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered count=1
check emm=EMM-REGISTERED.NORMAL-SERVICE bearer-5.address=10.0.0.5,::5
