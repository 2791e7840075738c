case 24.008 4.4.4.9 i Only a low-priority MS heeds the extended wait time

variant low low=yes length=100s
variant normal low=no length=15s
usim low-priority=$low
use cs-updating
release extended-wait=100s
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE
expect LOCATION-UPDATING-REQUEST after $length
