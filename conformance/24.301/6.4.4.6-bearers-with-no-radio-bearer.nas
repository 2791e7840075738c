case 24.301 6.4.4.6 Bearers that get no radio bearer end locally, and with the last the attach

use two-pdns
use dedicated-bearer linked=6
release
user data
expect EMM:SERVICE-REQUEST
bearers 5,7
check bearers=5
silence
bearers 9
expect ATTACH-REQUEST
