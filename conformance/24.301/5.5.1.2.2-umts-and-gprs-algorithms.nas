case 24.301 5.5.1.2.2 The algorithms of 3G and 2G go in the two network capabilities

ue eea=0,2 eia=2 uea=uea0,uea2 uia=2 gea=3
use attaching ue-network-capability=0xa020a020 ms-network-capability.gea3=1
    ms-network-capability.gea4=0
use authentication
use security-mode replayed-ue-security-capabilities=0xa020a02010
