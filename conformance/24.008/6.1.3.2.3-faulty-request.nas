case 24.008 6.1.3.2.3 A request for a secondary context with no link or a faulty TFT is rejected

variant no-link linked=4,flag tft=create,1;both;10;protocol:17 cause=43
variant no-tft linked=0,flag tft=absent cause=41
variant a1 linked=0,flag tft=delete cause=41
variant b1 linked=0,flag tft=0x20 cause=42
variant c2 linked=0,flag tft=create,1;downlink;10;protocol:17 cause=44
variant d3 linked=0,flag tft=0x21310a02ee11 cause=45

cell A utran rai=RAI-1
use pdp-context on A
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=1 linked-ti=$linked tft=$tft
expect REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION-REJECT ti-value=1 ti-flag=1 cause=$cause
