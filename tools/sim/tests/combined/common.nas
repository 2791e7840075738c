# What the rows of `table.txt` share. A procedure takes place on cell P, and Q is in another area.

ue mode=cs-ps rats=eutran,utran
usim tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated allowed-csgs=001-01:2
cell LTE eutran tac=1
cell MODE-1 utran lac=1 rac=1 nmo=1
cell MODE-2 utran lac=1 rac=1 nmo=2

define attached-in-lte
    param cell=LTE ...
    use registered-and-connected on $cell t3412=54min $...
        containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
        negotiated-qos=0x23921f7396404074fbffff negotiated-llc-sapi=3 radio-priority=4
end

define attached-in-3g
    param cell=MODE-1
    use gprs-registered-and-connected on $cell periodic-ra-update-timer=54min
    user connect internet
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
end

define move
    param from to=P
    together
        release
        cells $from=off $to=serving
    end
end

define hand-over
    cells Q=suitable
    handover Q
end

define under-way
    use protect
end

define new-area-then-released
    use hand-over
    use request
    cells P=off
    release failure
end

define user-detaches
    user detach
    expect DETACH-REQUEST detach-type=$both
    use protect
    send DETACH-ACCEPT
end

define detach-accept
    use protect
    send DETACH-ACCEPT
end

define detach-unanswered
    repeat 4
        use request
    end
    wait 15s
end

define detached
    param cause
    use protect
    send DETACH-REQUEST detach-type=re-attach-not-required cause=$cause
    expect DETACH-ACCEPT
end

define detached-from-csg
    cell P csg=2
    use detached cause=25
end

define reattach-required
    use protect
    send DETACH-REQUEST detach-type=re-attach-required
    expect DETACH-ACCEPT
end

define imsi-detached
    use protect
    send DETACH-REQUEST detach-type=imsi-detach
    expect DETACH-ACCEPT
end

define detach-ignored-then-accept
    use protect
    send DETACH-REQUEST detach-type=imsi-detach
    use accept
end

define congestion
    use reject cause=22 t3346=10min
end

define not-in-csg
    cell P csg=2
    use reject cause=25
end
