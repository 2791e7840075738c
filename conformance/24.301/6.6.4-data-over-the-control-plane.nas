case 24.301 6.6.4 User data goes in ESM messages, from idle inside a service request

ue control-plane-ciot=yes
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1 containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST control-plane-only-indication=1
check bearer-5.control-plane-only=yes
user send-data 5 hex=cafe
expect ESM-DATA-TRANSPORT ebi=5 pti=0 user-data-container=0xcafe release-assistance-indication=absent
send ESM-DATA-TRANSPORT ebi=5 user-data-container=0xbeef
observe payload user-data 5 0xbeef
release
user send-data 5 hex=f00d release=no-further-data
expect CONTROL-PLANE-SERVICE-REQUEST containing ESM-DATA-TRANSPORT user-data-container=0xf00d
    release-assistance-indication=no-further-data
