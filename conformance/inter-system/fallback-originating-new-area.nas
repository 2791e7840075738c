case inter-system A call that falls back into another area updates first (TS 24.008 4.5.1.1 d)

vary nmo in 1 2
use on-lte mode=cs-ps nmo=$nmo t3412=1h
user call
expect EXTENDED-SERVICE-REQUEST establishment=none
use redirect on U2
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
expect LOCATION-UPDATING-REQUEST location-updating-type.value=normal
    location-updating-type.follow-on-request=1 additional-update-parameters.csmo=1
    ms-network-feature-support=absent
use cs-accept-update follow-on-proceed=present
expect CM-SERVICE-REQUEST establishment=none additional-update-parameters.csmo=1
send CM-SERVICE-ACCEPT
observe opened call
