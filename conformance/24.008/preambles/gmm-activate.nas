# A PDP context on NSAPI 5, from idle, with no release.
user connect internet
if check rat=utran
    expect SERVICE-REQUEST service-type=signalling
    integrity ps
end
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
