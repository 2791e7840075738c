case 24.301 5.4.2.7 g, 5.4.3.6 a An undelivered answer starts the update again

variant authentication
variant security-mode

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
if authentication
    send AUTHENTICATION-REQUEST challenge=bad-mac
    expect AUTHENTICATION-FAILURE
else
    use security-mode
end
wait 5s
undelivered
expect TRACKING-AREA-UPDATE-REQUEST
check T3418=stopped T3430=15s
