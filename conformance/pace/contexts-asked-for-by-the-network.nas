case 24.008 6.1.3.1.2 A network that keeps asking for a context gets it after a pause

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
wait 1min
repeat 8
    send REQUEST-PDP-CONTEXT-ACTIVATION
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
end
send REQUEST-PDP-CONTEXT-ACTIVATION
# It counts as lost, until T3380 expires.
expect ACTIVATE-PDP-CONTEXT-REQUEST after 30s
