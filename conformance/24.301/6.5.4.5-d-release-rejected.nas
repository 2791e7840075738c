case 24.301 6.5.4.5 d A release rejected with cause #31 is done locally

needs bearer-resources
use registered-and-connected on A
use dedicated-bearer
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST
send BEARER-RESOURCE-MODIFICATION-REJECT cause=31
expect TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5
check bearers=5
