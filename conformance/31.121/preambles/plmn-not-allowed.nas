# Rejects the first request in each domain of a 2G or 3G UE with cause #11, and releases. With `protected=yes`,
# authentication and integrity protection come first.
param cell mode protected
param mode in cs ps cs-ps
param protected in yes no
if $mode=ps
    expect GMM:ATTACH-REQUEST on $cell
    if $protected=yes
        use gprs-secure
    end
    send GMM:ATTACH-REJECT cause=11
else
    expect LOCATION-UPDATING-REQUEST on $cell
    if $mode=cs-ps
        expect GMM:ATTACH-REQUEST on $cell
    end
    if $protected=yes
        use cs-secure
        if $mode=cs-ps
            use gprs-secure
        end
    end
    send LOCATION-UPDATING-REJECT cause=11
    if $mode=cs-ps
        send GMM:ATTACH-REJECT cause=11
    end
end
release
