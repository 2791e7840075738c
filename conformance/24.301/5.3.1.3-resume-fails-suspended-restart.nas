case 24.301 5.3.1.3 A resume fails, and the connection stays suspended: the procedure starts again

vary procedure in service update detach
use suspended

refuse failure suspended
if $procedure=service
    user data
else if $procedure=update
    cells A=off B=serving
else
    user detach
end
observe establishment refused resume
observe establishment granted resume
if $procedure=service
    observe no refused
    check emm=REGISTERED.NORMAL-SERVICE connected=yes
else if $procedure=update
    expect TRACKING-AREA-UPDATE-REQUEST count=2
    check T3411=stopped
else
    expect DETACH-REQUEST header=ciphered count=2
end
