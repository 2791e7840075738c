case 24.301 5.4.3.2 An emergency attach with no USIM takes EEA0, though it is not offered (TS 33.401 7.2.4a)

ue eea=2
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST ue-network-capability.eea0=0
use security-mode algorithms=eea0,eia0 ksi=0
