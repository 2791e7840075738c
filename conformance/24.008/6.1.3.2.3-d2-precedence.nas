case 24.008 6.1.3.2.3 d 2 The context whose precedence is taken is deactivated

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=2 linked-ti=0,flag tft=create,2;both;10;protocol:6
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST requested-nsapi=7
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
expect DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=1 tear-down-indicator=absent
send DEACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=5,7
