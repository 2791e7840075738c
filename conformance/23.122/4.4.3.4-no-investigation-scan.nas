case 23.122 4.4.3.4 The investigation scan is an option without GSM COMPACT, and is not taken

ue mode=cs-ps
cell D geran rai=RAI-2 nmo=1
use gprs-registered on D
silence 5min
observe no search
