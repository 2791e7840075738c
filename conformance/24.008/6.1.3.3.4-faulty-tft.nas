case 24.008 6.1.3.3.4 A modification with a faulty TFT is rejected

variant a5 tft=delete cause=41
variant a7 tft=delete-filters,1 cause=41
variant b1 tft=0x60 cause=42
variant b7 tft=no-operation cause=42
variant c2 tft=replace-filters,1;downlink;10;protocol:17 cause=44
variant d1 tft=0x62320b023011320c023006 cause=45

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
send MODIFY-PDP-CONTEXT-REQUEST pco=bearer-control-mode:0x02 tft=$tft
expect MODIFY-PDP-CONTEXT-REJECT ti-value=1 cause=$cause
