case 24.008 6.1.3.3 The MS has an uplink filter among its own, or has none

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user modify-bearer 6 tft=add-filters,2;downlink;11;protocol:6
observe refused modify-bearer invalid
user modify-bearer 6 tft=add-filters,2;uplink;11;protocol:6
expect MODIFY-PDP-CONTEXT-REQUEST
