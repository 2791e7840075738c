# A GPRS attach or a routing area update, and its release. Further words go to the request.
param cell id=34567890 signature=ab1234 ps=attach ...
param ps in attach update
if $ps=attach
    expect GMM:ATTACH-REQUEST on $cell $...
    use gprs-accept-attach p-tmsi=$id p-tmsi-signature=$signature
else
    expect ROUTING-AREA-UPDATE-REQUEST on $cell $...
    use gprs-secure
    send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=$id p-tmsi-signature=$signature
    expect ROUTING-AREA-UPDATE-COMPLETE
end
release ps
