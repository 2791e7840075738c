case 24.008 6.1.3.6 An SM STATUS ends a procedure or a context, by its cause

variant 81 cause=81 left=none timer=stopped
variant 97 cause=97 left=5 timer=stopped
variant 111 cause=111 left=5 timer=running

cell A utran rai=RAI-1
use pdp-context on A
user modify-bearer 5 tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REQUEST
send SM-STATUS cause=$cause
check bearers=$left T3381=$timer
