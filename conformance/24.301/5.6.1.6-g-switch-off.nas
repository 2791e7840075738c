case 24.301 5.6.1.6 A switch-off during a service request is a detach

use registered
user data
expect SERVICE-REQUEST
power off
expect DETACH-REQUEST detach-type.switch-off=1
