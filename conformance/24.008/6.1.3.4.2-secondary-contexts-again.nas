case 24.008 6.1.3.4.2 After cause #39 the MS activates again the secondary contexts that were its own

variant alone ti=2
variant with-default ti=0

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user connect other
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=1
send ACTIVATE-PDP-CONTEXT-ACCEPT
user allocate-bearer 5 qos=traffic-class:streaming tft=create,1;both;20;remote-port:554
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST ti-value=2
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
send DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=$ti ti-flag=1 cause=39
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
if with-default
    expect ACTIVATE-PDP-CONTEXT-REQUEST apn=iot ti-value=0
    send ACTIVATE-PDP-CONTEXT-ACCEPT pco=bearer-control-mode:0x02
end
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST linked-ti=0 requested-qos=traffic-class:streaming
    tft=create,1;both;20;remote-port:554
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
silence 1min
