case 24.301 5.5.3.2.5 With an emergency connection a rejected update is repeated, but not at once

vary cause in 13 15 22

use registered-and-connected
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=$cause t3346=20min
release
expect TRACKING-AREA-UPDATE-REQUEST after 10s establishment=emergency-call
