case 24.008 4.7.13.5 f Switch-off during a request is a detach

use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST
power off
expect DETACH-REQUEST detach-type=gprs-detach,power-off
