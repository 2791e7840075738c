case 24.008 6.1.3.2.3 a An unanswered secondary activation is repeated four times

cell A utran rai=RAI-1
use pdp-context on A
user allocate-bearer 5 tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
repeat 4
    expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST after 30s tft=create,1;both;10;protocol:17
end
observe refused allocate-bearer no-answer after 30s
silence 5min
