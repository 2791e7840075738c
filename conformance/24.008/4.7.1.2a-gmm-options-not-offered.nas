case 24.008 4.7.1.2a The MS offers no integrity protection in A/Gb mode, and no PS handover from it

use gmm-cells rat=geran
use gprs-attaching on A
last ATTACH-REQUEST ms-network-capability.ps-handover-to-utran=0
    ms-network-capability.ps-handover-to-eutran=0
    ms-network-capability.user-plane-integrity=0|absent ms-network-capability.gia4=0|absent
    ms-network-capability.gia5=0|absent ms-network-capability.gia6=0|absent
    ms-network-capability.gia7=0|absent
