# Switched on in 2G or 3G, with the ATTACH REQUEST unanswered. A location update that comes with it
# is accepted first. Fields are checked in the request.
param cell=A ...
cells $cell=serving
power on
if expect LOCATION-UPDATING-REQUEST on $cell
    use cs-accept-update
    release cs
end
expect GMM:ATTACH-REQUEST on $cell $...
