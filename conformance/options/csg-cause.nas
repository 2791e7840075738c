case 24.301 5.5.1.2.5, 5.5.3.2.5, 5.6.1.5 On a cell of no group, cause #25 is an abnormal case

variant attach
variant update
variant service
if attach
    use attaching
    use secure
    send ATTACH-REJECT cause=25
    release
    check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH
    expect ATTACH-REQUEST on A after 10s
else if update
    use registered
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST
    send TRACKING-AREA-UPDATE-REJECT cause=25
    release
    check emm=REGISTERED.ATTEMPTING-TO-UPDATE guti=GUTI-1
    expect TRACKING-AREA-UPDATE-REQUEST on B after 10s
else
    use registered
    user data
    expect SERVICE-REQUEST
    send SERVICE-REJECT cause=25
    release
    check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated
    silence
end
