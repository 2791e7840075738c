case 24.301 6.4.2.4 A dedicated bearer with a faulty TFT is rejected

variant a1 tft=add-filters,1;both;10;protocol:17 cause=41
variant b1 tft=0x20 cause=42
variant b2 tft=0x22310a023011 cause=42
variant c1 tft=0x21310a054100090001 cause=44
variant c2 tft=create,1;downlink;10;protocol:17 cause=44
variant d1 tft=0x22310a023011310b023006 cause=45
variant d3 tft=0x21310a02ee11 cause=45

use registered-and-connected on A
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 tft=$tft
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=6 cause=$cause
check bearers=5
