# The rest of a routing area update, with the keys it named. Fields go to the accept.
param ...
if check rat=utran
    integrity ps
end
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1 $...
expect ROUTING-AREA-UPDATE-COMPLETE
