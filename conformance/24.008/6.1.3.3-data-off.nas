case 24.008 4.7.1.10 and 6.1.3.3 A gateway that supports data off hears of a change, even under T3396

vary sign in ps-data-off absent

cell A utran rai=RAI-1
ue data-off=no
use gprs-registered-and-connected on A
user connect iot pdn-type=ipv6
expect ACTIVATE-PDP-CONTEXT-REQUEST pco=dns-ipv6,bearer-control-mode,ps-data-off:0x01
send ACTIVATE-PDP-CONTEXT-ACCEPT pco=$sign
user connect iot pdn-type=ipv4
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=1h
user data-off yes
if $sign=ps-data-off
    expect MODIFY-PDP-CONTEXT-REQUEST ti-value=0 pco=ps-data-off:0x02 requested-new-qos=absent
        new-tft=absent
    # The network's own modification ends ours (6.1.3.3.4 b), which starts again.
    send MODIFY-PDP-CONTEXT-REQUEST
    expect MODIFY-PDP-CONTEXT-ACCEPT
    expect MODIFY-PDP-CONTEXT-REQUEST pco=ps-data-off:0x02
    send MODIFY-PDP-CONTEXT-ACCEPT
end
silence
