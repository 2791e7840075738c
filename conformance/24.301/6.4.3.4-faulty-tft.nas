case 24.301 6.4.3.4 A modification with a faulty TFT is rejected, and changes nothing

variant a3 tft=delete-filters,1 cause=41
variant a4 tft=delete cause=41
variant b1 tft=0x60 cause=42
variant b2 tft=0xc1320b023006 cause=42
variant b5 tft=0xa1090b023011 cause=42
variant c2 tft=replace-filters,1;downlink;10;protocol:17 cause=44
variant d1 tft=0x62320b023011320c023006 cause=45

use registered-and-connected on A
use dedicated-bearer
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 new-eps-qos=2 tft=$tft
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=7 cause=$cause
check bearer-7.eps-qos=1
