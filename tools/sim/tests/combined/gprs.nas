# The procedures of GMM in `table.txt`, up to their request, and the endings that are GMM's own.

cell P utran lac=2 rac=1 nmo=1
cell Q utran lac=2 rac=2 nmo=1

define gprs-attach
    cells P=serving
    power on
end

define gprs-attach-in-stored-la
    cell P lac=1
    use gprs-attach
end

define gprs-update
    use attached-in-3g
    use move from=MODE-1
end

define gprs-update-in-stored-la
    cell P lac=1 rac=2
    use gprs-update
end

define gprs-update-from-mode-2
    use attached-in-3g cell=MODE-2
    use move from=MODE-2
end

define gprs-update-from-lte
    use attached-in-lte
    use move from=LTE
end

define gprs-update-after-no-cell
    use attached-in-3g
    release
    cells MODE-1=off
    wait 54min
    cells P=serving
end

define gprs-connected
    cell P lac=1
    cell Q lac=1
    use attached-in-3g cell=P
end

define gprs-detach-both
    use gprs-connected
    user detach
end

define gprs-detach-cs
    use gprs-connected
    user detach cs
end

define gprs-detach-ps
    use gprs-connected
    user detach ps
end

define protect
    use gprs-secure
end

define accept
    if check gmm=REGISTERED-INITIATED
        use gprs-accept-attach ms-identity=TMSI-2
    else
        use gprs-secure
        send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-2 ms-identity=TMSI-2
        expect ROUTING-AREA-UPDATE-COMPLETE
    end
end

define ps-only
    param cause
    if check gmm=REGISTERED-INITIATED
        use gprs-accept-attach attach-result=gprs-only cause=$cause
    else
        use gprs-secure
        send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated cause=$cause
    end
end

# The text has MM "proceed with the appropriate MM specific procedure".
define mm-takes-over
    param tmsi=TMSI-2
    expect LOCATION-UPDATING-REQUEST within 10s location-updating-type=normal
    use cs-accept-update tmsi=$tmsi
    release cs
end

define ps-only-5-times
    param cause
    use ps-only cause=$cause
    repeat 4
        release
        expect ROUTING-AREA-UPDATE-REQUEST after 15s
            update-type=combined-ra-la-updating-with-imsi-attach
        use ps-only cause=$cause
    end
    use mm-takes-over
end

define reject
    param ...
    use gprs-secure
    if check gmm=REGISTERED-INITIATED
        send ATTACH-REJECT $...
    else
        send ROUTING-AREA-UPDATE-REJECT $...
    end
end

define reject-then-lu
    param cause
    use reject cause=$cause
    use mm-takes-over
end

define detached-then-lu
    param cause
    use detached cause=$cause
    use mm-takes-over tmsi=TMSI-1
end

# A normal release may have crossed the request, which is then sent again at once (4.7.4.1.4 b.1).
define released
    release failure
end

define imsi-detached-then-failure
    use imsi-detached
    expect ROUTING-AREA-UPDATE-REQUEST
    release failure
end

define no-answer
    repeat 4
        use request
    end
    wait 15s
end

define fifth-failure
    repeat 4
        release failure
        use request
    end
    release failure
    use mm-takes-over
end

define new-area-then-detach
    use hand-over
    expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating
    send ROUTING-AREA-UPDATE-ACCEPT
    use request
    send DETACH-ACCEPT
    cells P=off
end
