case 24.301 5.5.2.3.2 A network that asks for a new attach after each one gets it only after a pause

use attaching on A
for n in 1..8
    use accept-attach
    send DETACH-REQUEST detach-type=re-attach-required
    expect DETACH-ACCEPT
    release
    if $n=8
        expect ATTACH-REQUEST after 10s
    else
        expect ATTACH-REQUEST
    end
end
