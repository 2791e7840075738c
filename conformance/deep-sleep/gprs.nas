case deep sleep In 2G and 3G the MS wakes attached, with its context, and the radio layer gets its keys

vary rat in utran geran
cell A $rat
use pdp-context
release
wait 1min
power suspend
wait 10min
power resume
check gprs-status=home bearers=5 ps-keys=agreed
cell A rac=2
expect ROUTING-AREA-UPDATE-REQUEST pdp-context-status=5
