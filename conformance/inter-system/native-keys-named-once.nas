case inter-system Only the update that follows a handover names the native keys (TS 24.301 8.2.29.2)

use on-lte
cells U=suitable
handover U map-keys
expect ROUTING-AREA-UPDATE-REQUEST
use gprs-secure cksn=4
use accept-rau
handover A map-keys
expect TRACKING-AREA-UPDATE-REQUEST ksi=mapped-4 non-current-native-nas-key-set-identifier=1
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE
release
cells A=off U=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST ksi=mapped-4 non-current-native-nas-key-set-identifier=absent
