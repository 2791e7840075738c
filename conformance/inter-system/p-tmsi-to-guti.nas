case inter-system A P-TMSI and a RAI become a GUTI (TS 23.003 2.8.2.2, TS 24.301 5.5.3.2.2)

use on-3g p-tmsi=d2345678 p-tmsi-signature=SIGNATURE-2
release
cells U=off A=serving
# The LAC is the MME group. The NRI 0x34 is the MME code, and the RAC takes its place.
expect TRACKING-AREA-UPDATE-REQUEST header=plain eps-update-type=ta-updating ksi=none
    old-guti=001-01:1:52:d2015678 old-guti-type=mapped old-p-tmsi-signature=SIGNATURE-2
    gprs-ciphering-key-sequence-number=1 nonce-ue=present additional-guti=absent
    ue-radio-capability-information-update-needed=present
