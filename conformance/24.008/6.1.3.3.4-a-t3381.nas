case 24.008 6.1.3.3.4 a After five unanswered modifications the context stays as it was

cell A utran rai=RAI-1
use pdp-context on A
user modify-bearer 5 tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REQUEST
repeat 4
    expect MODIFY-PDP-CONTEXT-REQUEST after 8s new-tft=create,1;both;10;protocol:17
end
observe refused modify-bearer no-answer after 8s
silence
check bearers=5
