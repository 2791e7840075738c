case 24.301 5.5.2.2.4 A lost DETACH REQUEST is sent again

variant eps mode=ps domain=ps type=eps-detach
variant imsi mode=cs-ps domain=cs type=imsi-detach
ue mode=$mode
use registered
user detach $domain
expect DETACH-REQUEST
wait 5s
undelivered
expect DETACH-REQUEST detach-type=$type
check T3421=15s
