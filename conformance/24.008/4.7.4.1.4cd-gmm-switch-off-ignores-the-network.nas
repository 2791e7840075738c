case 24.008 4.7.4.1.4 c, d A message that crosses the detach of a removed USIM gets no answer

vary rat in utran geran
vary message in P-TMSI-REALLOCATION-COMMAND GMM:IDENTITY-REQUEST AUTHENTICATION-AND-CIPHERING-REQUEST GMM:DETACH-REQUEST
cell A $rat rai=RAI-1
use gprs-registered-and-connected on A
usim remove
expect DETACH-REQUEST detach-type.power-off=1
send $message
observe notice discarded unexpected
silence
