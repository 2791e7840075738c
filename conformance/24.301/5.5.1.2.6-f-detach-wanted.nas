case 24.301 5.5.1.2.6 A detach or a switch-off aborts an attach

variant user off=0
variant power off=1
vary mode in ps cs-ps
vary keys in none stored
ue mode=$mode
if $keys=stored
    use switched-off
    let id=GUTI-1 ksi=1 header=integrity
else
    let id=IMSI-1 ksi=none header=plain
end
use attaching
if user
    user detach
else
    power off
end
use detach-request mode=$mode switch-off=$off id=$id ksi=$ksi header=$header
check T3410=stopped
if user
    send DETACH-ACCEPT
    release
    silence 1h
    check emm=DEREGISTERED
end
