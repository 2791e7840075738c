case 24.301 4.3.2.3 With no IMS, the UE asks for CS voice whatever the network offers

ue mode=cs-ps
cell U utran rai=RAI-1
use attaching voice-domain-preference=cs-voice-only
use accept-attach eps-network-feature-support=0x01
release
silence 10min
user call
expect EXTENDED-SERVICE-REQUEST
