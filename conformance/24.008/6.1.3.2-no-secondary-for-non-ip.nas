case 24.008 6.1.3.2 The MS activates no secondary context beside a non-IP one

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
user connect nidd pdn-type=non-ip
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT pco=bearer-control-mode:0x02
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=1 linked-ti=0,flag
    tft=create,1;both;10;protocol:17
expect REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION-REJECT
