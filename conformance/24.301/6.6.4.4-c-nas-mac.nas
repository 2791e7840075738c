case 24.301 6.6.4.4 c The radio layer gets a NAS-MAC, which uses up an uplink COUNT

ue control-plane-ciot=yes
use attaching on A
reestablish 0x1234567
observe no nas-mac
use accept-attach eps-network-feature-support.cp-ciot=1
repeat 31
    user send-data 5 hex=01
    expect ESM-DATA-TRANSPORT
end
reestablish 0x1234567
observe nas-mac 1416a6cf count 1     # 128-EIA2 with COUNT 33 over 12345670, by OpenSSL
user send-data 5 hex=01
expect ESM-DATA-TRANSPORT count=34

# TS 33.401 7.4.4: the link may fail before the network has answered the initial message.
release
user send-data 5 hex=01
expect CONTROL-PLANE-SERVICE-REQUEST count=35
reestablish 0x1234567
observe nas-mac count 4

# An update has no connection worth re-establishing until the network has answered it.
send SERVICE-ACCEPT
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
reestablish 0x1234567
observe no nas-mac
