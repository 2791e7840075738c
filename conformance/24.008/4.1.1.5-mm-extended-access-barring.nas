case 24.008 4.1.1.5 and L.1 The radio layer learns when EAB applies: not to emergencies, paging or class 11

vary classes in 0 0,11
usim extended-access-barring=yes access-classes=$classes
use cs-idle
user call
if $classes=0
    observe establishment granted eab
else
    observe no establishment eab
end
expect CM-SERVICE-REQUEST
release
user open emergency-call
observe no establishment eab
expect CM-SERVICE-REQUEST
release
page cs TMSI-1
observe no establishment eab
expect PAGING-RESPONSE
