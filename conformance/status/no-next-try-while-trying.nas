case 24.301 5.5.1.2.6 A timer that runs during a procedure is no next try
variant limit
variant detach

if limit
    ue attaches-per-hour=1
    use attaching on A
    check attach-limit=running
else
    use attaching on A
    use secure
    send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=3
    expect DETACH-REQUEST
    check T3411=running
end
check eps-status=searching eps-next-try=none
