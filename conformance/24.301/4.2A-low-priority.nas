case 24.301 4.2A A low-priority UE says so, except when it answers paging

usim low-priority=yes
use attaching device-properties.low-priority=1 establishment=delay-tolerant
use accept-attach eps-network-feature-support=0x20  # EXTENDED SERVICE REQUEST for packet services
release
user data
expect EXTENDED-SERVICE-REQUEST service-type=packet-services-via-s1 device-properties.low-priority=1
    establishment=delay-tolerant
bearers
release
page
expect EXTENDED-SERVICE-REQUEST device-properties.low-priority=0 establishment=mt-access
