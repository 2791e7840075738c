case inter-system An update that answers paging has no low priority and no EAB (TS 24.008 1.8, L.1)

variant low-priority low=yes indicator=device-properties.low-priority=0
variant eab-only low=no indicator=device-properties=absent
usim low-priority=$low extended-access-barring=yes
use on-lte mode=cs-ps t3412=1h
send CS-SERVICE-NOTIFICATION paging-identity=tmsi
expect EXTENDED-SERVICE-REQUEST csfb-response=accepted
cell U2 barred-ps=0..9
use redirect on U2
observe no establishment eab
expect LOCATION-UPDATING-REQUEST additional-update-parameters.csmt=1 $indicator
    establishment=registration
