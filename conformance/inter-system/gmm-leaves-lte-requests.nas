case inter-system On an LTE cell, user data and short messages are not GMM's to refuse

use on-lte mode=cs-ps
release
user data
observe no refused
expect EMM:SERVICE-REQUEST
bearers
user open sms
observe opened sms
user send 0904
observe no refused
expect UPLINK-NAS-TRANSPORT
