# Switches off in good order, then takes the power away. The cells have ATT off, so only a UE that
# is attached for packet services detaches.
param mode=ps
param mode in cs ps cs-ps
power off
if $mode=ps|cs-ps
    expect DETACH-REQUEST
end
power cut
