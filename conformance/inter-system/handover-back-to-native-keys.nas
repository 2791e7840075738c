case inter-system After a handover to 3G and back, the native keys can be used again (TS 24.301 4.4.2.1)

use on-lte
cells U=suitable
handover U map-keys
expect ROUTING-AREA-UPDATE-REQUEST
use gprs-secure cksn=4
use accept-rau
handover A map-keys
expect TRACKING-AREA-UPDATE-REQUEST ksi=mapped-4 non-current-native-nas-key-set-identifier=1
    additional-guti=GUTI-1
use security-mode ksi=1
send TRACKING-AREA-UPDATE-ACCEPT
release
user data
expect EMM:SERVICE-REQUEST ksi-and-sequence-number.ksi=1
