case 24.301 6.5.1.4A A request that must make way for an emergency is refused for want of room

use two-pdns
user connect third
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=65
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
user connect third
expect PDN-CONNECTIVITY-REQUEST apn=third
user connect emergency=yes
observe refused connect full
expect PDN-CONNECTIVITY-REQUEST request-type=emergency
