case 24.301 5.5.1.2.6 An extended wait time holds back only a low-priority or NB-S1 UE

variant low low=yes coverage=normal retry=5min
variant narrowband low=no coverage=narrowband retry=5min
variant other low=no coverage=normal retry=10s
vary mode in ps cs-ps
ue mode=$mode
usim low-priority=$low
cell A coverage=$coverage
use attaching
release extended-wait=5min
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH
if low
    use attach-request mode=$mode after $retry device-properties.low-priority=1
        establishment=delay-tolerant containing PDN-CONNECTIVITY-REQUEST
        device-properties.low-priority=1
else if other
    use attach-request mode=$mode after $retry establishment=mo-signalling
else
    expect ATTACH-REQUEST after $retry
end
