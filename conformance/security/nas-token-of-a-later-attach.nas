case 24.008 4.7.3.1.1 Every GPRS attach by a mapped P-TMSI has a new NAS token and new keys

vary end in switch-off detach
cell U utran rai=RAI-1
use registered
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST cksn=1 old-p-tmsi-signature=>first
if $end=switch-off
    power off
    expect GMM:DETACH-REQUEST
    power on
else
    release failure
    user detach
    user attach
end
# A token of zeros would say that there is no EPS security context.
expect GMM:ATTACH-REQUEST cksn=1 old-p-tmsi-signature!=@first old-p-tmsi-signature!=0x000000
check ps-keys=mapped
