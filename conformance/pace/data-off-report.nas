case 24.008 6.1.3.3.4 b A report of data off that the network keeps crossing is repeated after a pause

cell A utran rai=RAI-1
ue data-off=no
use gprs-registered-and-connected on A
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT pco=ps-data-off
user data-off yes
repeat 8
    expect MODIFY-PDP-CONTEXT-REQUEST pco=ps-data-off:0x02
    send MODIFY-PDP-CONTEXT-REQUEST
    expect MODIFY-PDP-CONTEXT-ACCEPT
end
# It counts as lost, until T3381 has expired after the pause.
expect MODIFY-PDP-CONTEXT-REQUEST after 16s pco=ps-data-off:0x02
