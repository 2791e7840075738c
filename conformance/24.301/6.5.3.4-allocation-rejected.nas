case 24.301 6.5.3.4 Cause #26 holds every request for the APN, and another cause only allocations

variant 26 cause=26
variant 31 cause=31

use registered-and-connected on A
use dedicated-bearer
user allocate-bearer 5 eps-qos=1 tft=create,0;both;11;protocol:6
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send BEARER-RESOURCE-ALLOCATION-REJECT cause=$cause back-off-timer-value=1min
user allocate-bearer 5 eps-qos=1 tft=create,0;both;11;protocol:6
observe refused allocate-bearer back-off
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
if $cause=26
    observe refused modify-bearer back-off t3396
    silence 1min
    user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
end
expect BEARER-RESOURCE-MODIFICATION-REQUEST
