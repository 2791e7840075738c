case inter-system After a handover from LTE the UE updates at once, with its bearer

vary cell in U G
use on-lte
cells A=suitable $cell=serving
handover $cell
# TS 24.008 4.7.5.1.1: the CKSN is the eKSI.
expect ROUTING-AREA-UPDATE-REQUEST on $cell establishment=none p-tmsi-type=mapped cksn=1
use accept-rau
check gmm=GMM-REGISTERED.NORMAL-SERVICE bearer-5.address=10.0.0.5,::5
