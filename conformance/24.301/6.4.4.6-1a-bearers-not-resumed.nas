case 24.301 6.4.4.6 A bearer whose radio bearer is not resumed is deactivated locally

use suspended
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release suspend
check bearers=5,6

page
observe resume
bearers 5
observe bearer-deactivated 6
check bearers=5
