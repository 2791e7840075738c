# Expects the UE's DETACH REQUEST in LTE, and checks every IE by TS 24.301 8.2.11.1. `header` is
# `integrity` from idle and `ciphered` on a secure connection. Further words go to the `expect`.
param cell=A mode id=GUTI-1 ksi=1 type=usual switch-off=0 header=integrity ...
param mode in ps cs-ps

if $type=usual
    if $mode=ps
        let type=eps-detach
    else
        let type=combined-eps-imsi-detach
    end
end
expect EMM:DETACH-REQUEST on $cell header=$header detach-type.value=$type
    detach-type.switch-off=$switch-off ksi=$ksi eps-mobile-identity=$id others=absent $...
