case 24.301 5.5.2.2.4 The request is sent five times, T3421 apart

variant ps mode=ps domain=ps type=eps-detach
variant eps-only mode=cs-ps domain=ps type=eps-detach
variant combined mode=cs-ps type=combined-eps-imsi-detach
variant imsi mode=cs-ps domain=cs type=imsi-detach
ue mode=$mode
use registered-and-connected
if combined
    user detach
else
    user detach $domain
end
use detach-request mode=$mode type=$type header=ciphered count=2
for count in 3..6
    use detach-request mode=$mode type=$type header=ciphered count=$count after 15s
end
silence 14s
check T3421=1s
silence 1s
if imsi
    check emm=REGISTERED.NORMAL-SERVICE bearers=5 cs-status=not-registered
else
    check emm=DEREGISTERED bearers=none
end
silence 1h
