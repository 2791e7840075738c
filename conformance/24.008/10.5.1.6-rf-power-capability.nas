case 24.008 10.5.1.6 The classmark gives a power class in 2G, and "irrelevant" in 3G

variant geran rat=geran power=0|1|2|3|4
variant utran rat=utran power=7

ue mode=cs
cell A $rat rai=RAI-1
use cs-registered on A
use cs-call mobile-station-classmark.rf-power-capability=$power
