# Pages an idle UE with its S-TMSI, and accepts its answer.
param rat
param rat in eutran nb-iot
page
if $rat=eutran
    expect EMM:SERVICE-REQUEST establishment=mt-access
    bearers
else
    expect CONTROL-PLANE-SERVICE-REQUEST establishment=mt-access
    send EMM:SERVICE-ACCEPT
end
