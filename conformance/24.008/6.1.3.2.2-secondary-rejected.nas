case 24.008 6.1.3.2.2 Cause #26 holds every request for the APN, and #33 only secondary contexts

variant 26 cause=26 timer=12min
variant 33 cause=33 timer=absent

cell A utran rai=RAI-1
use pdp-context on A
user allocate-bearer 5 tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
send ACTIVATE-SECONDARY-PDP-CONTEXT-REJECT cause=$cause back-off-timer-value=$timer
user allocate-bearer 5 tft=create,1;both;10;protocol:17
observe refused allocate-bearer back-off
user modify-bearer 5 tft=create,1;both;10;protocol:17
if $cause=26
    observe refused modify-bearer back-off t3396
else
    expect MODIFY-PDP-CONTEXT-REQUEST
    send MODIFY-PDP-CONTEXT-REJECT
end
silence 12min
user allocate-bearer 5 tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
