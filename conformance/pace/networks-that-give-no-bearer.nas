case 24.301 5.5.1.2.6 j Among networks that accept with no usable bearer, the UE tries each once
vary mode in ps cs-ps

ue mode=$mode rats=eutran
for n in 1..2
    cell V$n eutran plmn=002-0$n tac=1 level=-9$n high-quality=no
end
power on
for n in 1..2
    repeat 5
        expect ATTACH-REQUEST on V$n within 1min
        use secure
        send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=3
        expect DETACH-REQUEST
        send DETACH-ACCEPT
        release
    end
end
silence 11min
