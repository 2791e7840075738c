case inter-system After a handover from LTE the UE updates at once, with its bearer

vary cell in U G
use on-lte
cells A=suitable $cell=serving
handover $cell map-keys
# TS 24.008 4.7.5.1.1, 4.7.7.10: the CKSN is the eKSI, the keys come from the downlink COUNT, and
# the signature holds only the mapped bits of the M-TMSI, with no NAS token.
expect ROUTING-AREA-UPDATE-REQUEST on $cell establishment=none p-tmsi-type=mapped cksn=1
    old-p-tmsi-signature=000000
check ps-keys=handed-over
use accept-rau
check gmm=GMM-REGISTERED.NORMAL-SERVICE bearer-5.address=10.0.0.5,::5
