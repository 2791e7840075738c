case 24.301 5.3.1.3 A resume fails, and the connection is not suspended: the procedure starts again

vary procedure in service update detach data
if $procedure=data
    ue control-plane-ciot=yes
    use suspended features=0x8003
else
    use suspended
end

refuse failure
if $procedure=service
    user data
    expect SERVICE-REQUEST establishment=mo-data count=2
    observe no refused
else if $procedure=update
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST establishment=mo-signalling count=2
    check T3411=stopped
else if $procedure=detach
    user detach
    expect DETACH-REQUEST header=integrity count=2
else
    # The data is not kept. Its COUNT never went on the air (4.4.3.1).
    user send-data 5 hex=01
    observe refused send-data connection-lost
    user send-data 5 hex=01
    expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-data count=2
end
observe no establishment granted resume
check kenb-count=2 suspended=no
