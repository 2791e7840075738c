case 24.301 5.4.2.7 With an emergency bearer, T3418 bars nothing and ends the other bearers

use registered-and-connected eps-network-feature-support.emc-bs=1
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST request-type=emergency
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
1  send AUTHENTICATION-REQUEST challenge=bad-mac
   expect AUTHENTICATION-FAILURE cause=20
2  expect PDN-DISCONNECT-REQUEST after 20s linked-eps-bearer-identity=5 header=ciphered
   observe no bar-cell
   check connected=yes eps-status=emergency-only
