case 24.301 6.5.3.5 a An unanswered allocation is repeated four times

use registered-and-connected on A
user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST pti=>first
repeat 4
    expect BEARER-RESOURCE-ALLOCATION-REQUEST after 8s pti=@first
        traffic-flow-aggregate=create,0;both;10;protocol:17
end
observe refused allocate-bearer no-answer after 8s
silence
