case 24.008 4.7.3.1.3 The PLMN in an accept is allowed again, and is no reason to attach afresh

variant forbidden
variant attach-with-imsi
use gmm-cells
if forbidden
    usim forbidden-plmns=002-01
else
    usim attach-with-imsi=yes
end
use gprs-registered-and-connected on A rai=RAI-2
check forbidden-plmns=none
expect ROUTING-AREA-UPDATE-REQUEST old-rai=RAI-2
