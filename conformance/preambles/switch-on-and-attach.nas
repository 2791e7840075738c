# "The UE is switched on and initiates an attach": by itself, or with `auto=no` at its user's request.
param auto
ue auto-attach=$auto
power on
if $auto=no
    silence
    user attach
end
