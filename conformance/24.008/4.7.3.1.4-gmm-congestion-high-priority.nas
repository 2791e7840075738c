case 24.008 4.7.3.1.4 After #22, access classes 11 to 15 ignore T3346 but still pause

variant attach
variant update
use gmm-cells
usim access-classes=0,11
if attach
    use gprs-attaching on A
    send ATTACH-REJECT cause=22 t3346=10min
    expect ATTACH-REQUEST after 15s
else
    use gmm-updating
    send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=10min
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
