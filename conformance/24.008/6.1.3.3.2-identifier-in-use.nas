case 24.008 6.1.3.3.2 The MS adds no filter with an identifier that is in use

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user modify-bearer 6 tft=add-filters,1;both;11;protocol:6
observe refused modify-bearer invalid
silence
