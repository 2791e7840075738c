# After `visited`: an update on L or a service request on I is rejected, and the connection stays.
param mode request cause
param request in update service
if $request=update
    cells I=off L=serving
    use update-request on L mode=$mode rats=all id=GUTI-9 ksi=3 tai=TAI-9 lai=002-101:1
    send TRACKING-AREA-UPDATE-REJECT cause=$cause
else
    user data
    expect EMM:SERVICE-REQUEST on I ksi-and-sequence-number.ksi=3
    send EMM:SERVICE-REJECT cause=$cause
end
