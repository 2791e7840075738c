case 24.008 4.2.5.1 In A/Gb mode, an open short message exchange goes on only while GMM has service

variant updating
variant attempting
variant limited
variant suspended
use gmm-cells rat=geran nmo=1
cell A2 csg=5
use gprs-registered on A ms-identity=TMSI-1
send raw 0904
observe opened sms
if updating|attempting
    cells A=off B=serving
    expect ROUTING-AREA-UPDATE-REQUEST
    if attempting
        send ROUTING-AREA-UPDATE-REJECT cause=17
        check gmm=REGISTERED.ATTEMPTING-TO-UPDATE
    end
else if limited
    cells A=off A2=serving
else
    use cs-call
end
user send 8904
if updating
    expect raw 8904
else
    observe refused send no-such-connection
end
