case 24.008 L.1 Extended access barring applies, but not to paging, emergencies or classes 11 to 15

variant data
variant paging
variant emergency
variant high-priority
use gmm-cells
usim extended-access-barring=yes
if high-priority
    usim access-classes=0,11
    use gprs-attaching on A
    observe no establishment eab
else
    use gprs-attaching on A
    observe establishment registration eab
    use gprs-accept-attach
    release
    if data
        user data
        observe establishment eab
    else if paging
        page
        observe no establishment eab
    else
        user connect sos emergency=yes
        observe no establishment eab
    end
    expect SERVICE-REQUEST
end
