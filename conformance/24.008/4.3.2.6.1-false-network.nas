case 24.008 4.3.2.6.1 A network that fails authentication is released and barred

variant t3214 challenge=bad-mac length=20s
variant t3216 challenge=stale-sqn length=15s
variant three challenge=bad-mac length=0s
use cs-updating
send MM:AUTHENTICATION-REQUEST challenge=$challenge
expect MM:AUTHENTICATION-FAILURE
if three
    send MM:AUTHENTICATION-REQUEST challenge=stale-sqn
    expect MM:AUTHENTICATION-FAILURE cause=21
    send MM:AUTHENTICATION-REQUEST challenge=gsm
    expect MM:AUTHENTICATION-FAILURE cause=23
end
observe release cs after $length
observe bar-cell
cells A=suitable
expect LOCATION-UPDATING-REQUEST on A within 15s
