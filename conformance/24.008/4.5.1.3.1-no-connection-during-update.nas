case 24.008 4.5.1.3.1 A CM message opens no connection during a location update

use cs-updating
integrity cs
send raw 0305
observe notice discarded unexpected
observe no opened
check mm=LOCATION-UPDATING-INITIATED
