case inter-system On LTE, MM refuses nothing that EMM serves (TS 24.008 4.5.1.1 d)

use on-lte mode=cs-ps
user open sms
observe no refused
user send 0904
observe no refused
expect UPLINK-NAS-TRANSPORT
user close sms
observe no refused
user call
observe no refused
expect EXTENDED-SERVICE-REQUEST
