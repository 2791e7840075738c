case 24.301 6.5.4.2 The UE sends no modification that lacks what its operation needs

use registered-and-connected on A
user allocate-bearer 5 eps-qos=1,gbr-ul:32kbps,gbr-dl:32kbps tft=create,0;uplink;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 eps-qos=1,gbr-ul:32kbps,gbr-dl:32kbps
    tft=create,1;uplink;10;protocol:17,2;downlink;11;protocol:17
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT

# A new bit rate with no filter named, and filters named with no bit rate.
user modify-bearer 6 eps-qos=1,gbr-ul:16kbps,gbr-dl:16kbps tft=no-operation
observe refused modify-bearer invalid
user modify-bearer 6 tft=no-operation,parameter-3:0x01
observe refused modify-bearer invalid
# A new filter that is linked to no old one.
user modify-bearer 6 tft=add-filters,0;uplink;12;protocol:6
observe refused modify-bearer invalid
# Less traffic with no new bit rate.
user modify-bearer 6 tft=delete-filters,2
observe refused modify-bearer invalid
user modify-bearer 6 eps-qos=1,gbr-ul:32kbps,gbr-dl:0kbps tft=delete-filters,2
expect BEARER-RESOURCE-MODIFICATION-REQUEST
