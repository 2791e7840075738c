# The procedures of EMM in `table.txt`, up to their request, and the endings that are EMM's own.

cell P eutran tac=2
cell Q eutran tac=3

define eps-attach
    cells P=serving
    power on
end

define eps-attach-when-imsi-attached
    ue auto-attach=no
    cells MODE-2=serving
    power on
    user attach cs
    expect LOCATION-UPDATING-REQUEST within 1min
    use cs-accept-update
    release
    cells MODE-2=off P=serving
    user attach
end

define eps-update
    use attached-in-lte
    use move from=LTE
end

define eps-update-to-attach-imsi
    use attached-in-lte eps-attach-result=eps-only cause=22
    use move from=LTE
end

define eps-update-from-mode-1
    use attached-in-3g
    use move from=MODE-1
end

define eps-update-after-no-cell
    use attached-in-lte cell=P
    release
    cells P=off
    wait 54min
    cells P=serving
end

define eps-connected
    use attached-in-lte cell=P
end

define eps-detach-both
    use eps-connected
    user detach
end

define eps-detach-cs
    use eps-connected
    user detach cs
end

define eps-detach-ps
    use eps-connected
    user detach ps
end

define protect
    use secure
end

define answer
    param ...
    if check emm=REGISTERED-INITIATED
        use accept-attach t3412=54min $...
    else
        use secure
        send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2 t3412=54min $...
        expect TRACKING-AREA-UPDATE-COMPLETE
    end
end

define accept
    param ...
    use answer location-area-identification=001-01:2 ms-identity=TMSI-2 $...
end

define accept-sms-only
    use accept additional-update-result=sms-only
end

define ps-only
    param cause
    if check emm=REGISTERED-INITIATED
        use accept-attach t3412=54min eps-attach-result=eps-only cause=$cause
    else
        use secure
        send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
    end
end

define ps-only-5-times
    param cause
    use ps-only cause=$cause
    repeat 4
        release
        expect TRACKING-AREA-UPDATE-REQUEST after 10s
            eps-update-type=combined-ta-la-updating-with-imsi-attach
        use ps-only cause=$cause
    end
end

define reject
    param ...
    use secure
    if check emm=REGISTERED-INITIATED
        send ATTACH-REJECT $...
    else
        send TRACKING-AREA-UPDATE-REJECT $...
    end
end

define released
    release
end

define no-answer
    wait 15s
end

define fifth-failure
    repeat 4
        use request
    end
    wait 15s
end

define undelivered-then-released
    undelivered
    use request
    release
end

define released-then-3g-and-back
    release
    cell MODE-2 barred-cs=0..9 barred-ps=0..9
    cells P=off MODE-2=serving
    cells MODE-2=off P=serving
end

define new-area-then-detach
    use hand-over
    expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating
    send TRACKING-AREA-UPDATE-ACCEPT
    use request
    send DETACH-ACCEPT
    cells P=off
end
