case 24.008 4.1.1.6A T3247 undoes an unprotected reject, until the fifth

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A
repeat 4
    send raw 080407
    release
    check gmm=DEREGISTERED.NO-IMSI T3247=30min..1h
    expect ATTACH-REQUEST after 30min..1h mobile-identity=IMSI-1
end
send raw 080407
release
silence 1d
