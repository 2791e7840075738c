case 24.008 8.4 With no GMM context, what needs one is not acted on

use gmm-cells rat=geran
ue auto-attach=no
cells A=serving
power on
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2   # 4.7.6
expect GMM-STATUS cause=98
check p-tmsi=none
send raw 08214680                                            # 4.7.12: GMM INFORMATION
observe no payload
expect GMM-STATUS cause=98
send raw 8904                                                # a short message's CP-ACK
observe notice discarded unexpected
observe no opened sms
