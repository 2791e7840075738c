# Registers in each domain of the mode, and releases. `id` is the new TMSI and P-TMSI. Further
# words, such as a time, go to the first request.
param cell mode id=34567890 signature=ab1234 ps=attach ...
param mode in cs ps cs-ps
param ps in attach update
if $mode=cs|cs-ps
    expect LOCATION-UPDATING-REQUEST on $cell $...
    # The GSM sequences have no authentication.
    if check rat=utran
        use cs-secure
    end
    send LOCATION-UPDATING-ACCEPT mobile-identity=tmsi:$id
    expect TMSI-REALLOCATION-COMPLETE
    release cs
    if $mode=cs-ps
        use register-for-gprs on $cell id=$id signature=$signature ps=$ps
    end
else
    use register-for-gprs on $cell id=$id signature=$signature ps=$ps $...
end
