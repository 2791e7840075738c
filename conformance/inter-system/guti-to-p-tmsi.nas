case inter-system A GUTI becomes a P-TMSI, a RAI and keys (TS 23.003 2.8.2.1, TS 24.008 4.7.5.1.1)

vary cell in U G
# MME group 0x8123 and code 0x45 are the LAC and RAC. The code also takes bits 23 to 16 of the M-TMSI.
use on-lte guti=001-01:33059:69:c6a7b8c9
release
cells A=off $cell=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating p-tmsi-type=mapped cksn=1
    old-routing-area-identification=001-01:33059:69 old-p-tmsi-signature=present
    additional-mobile-identity=absent ue-network-capability=present
if $cell=U
    last ROUTING-AREA-UPDATE-REQUEST p-tmsi=c645b8c9
else
    # In 2G the identity travels as a foreign TLLI (TS 23.003 2.6).
    last ROUTING-AREA-UPDATE-REQUEST p-tmsi=absent
    check tlli=8645b8c9
end
check ps-keys=mapped
