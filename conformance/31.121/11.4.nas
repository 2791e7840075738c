case 31.121 11.4 EF EPSNSC is not written between idle and connected mode

variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

use eutran-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-ust
    observe usim read ef-epsnsc
c:  expect ATTACH-REQUEST
    use no-context-on-the-card
d:  use authentication ksi=0
    observe no usim update ef-epsnsc
e:  use security-mode
    observe no usim update ef-epsnsc
    send ATTACH-ACCEPT guti=246-081:1:2:66345678 eps-network-feature-support.cp-ciot=$cp
    expect ATTACH-COMPLETE
    observe no usim update ef-epsnsc
f:  release
    check connected=no
    observe no usim update ef-epsnsc
g:  use paged-in-s1-mode rat=$rat
    observe no usim update ef-epsnsc
    if $rat=eutran
i:      send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST
        expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
        check bearers=5,6
    else
i:      check bearers=5
    end
j:  wait 5s
    observe no usim update ef-epsnsc
    release
    observe no usim update ef-epsnsc
    use no-context-on-the-card
