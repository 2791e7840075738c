case 24.008 4.7.4.2.2 A network that asks for a new attach after each one gets it only after a pause
vary rat in geran utran

cell A $rat rai=RAI-1
use gprs-attaching on A
for n in 1..8
    use gprs-accept-attach
    send DETACH-REQUEST detach-type=re-attach-required
    expect DETACH-ACCEPT
    if $n=8
        expect ATTACH-REQUEST after 10s
    else
        expect ATTACH-REQUEST
    end
end
