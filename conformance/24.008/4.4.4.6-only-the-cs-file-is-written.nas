case 24.008 4.4.4.6 A location update writes the USIM's file for circuit services and no other

cell A utran lai=LAI-1
cell B utran lai=LAI-2
ue mode=cs
use cs-registered on A
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST
use cs-secure
send LOCATION-UPDATING-ACCEPT
observe write-usim cs
observe no write-usim gprs
observe no write-usim eps
