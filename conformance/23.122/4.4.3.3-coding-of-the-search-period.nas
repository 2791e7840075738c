case 23.122 4.4.3.3.1 The card's octet counts in 6 minutes, or for NB-IoT in 2 and 4 hours (TS 31.102 4.2.6)
variant never octet=0 normal=stopped narrowband=stopped
variant shortest octet=0x01 normal=6min narrowband=2h
variant last-short-step octet=0x28 normal=4h narrowband=80h
variant first-long-step octet=0x29 normal=246min narrowband=84h
variant longest octet=0x50 normal=8h narrowband=240h
variant out-of-range octet=0x51 normal=60min narrowband=72h
variant unused octet=0xff normal=60min narrowband=72h
vary coverage in normal narrowband

usim search-period-octet=$octet
cell G coverage=$coverage
use registered on G
if $coverage=normal
1  check higher-priority-search=$normal
else
1  check higher-priority-search=$narrowband
end
