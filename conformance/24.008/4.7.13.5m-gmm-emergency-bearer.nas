case 24.008 4.7.13.5 m With an emergency bearer, T3346 holds no service request back

use gmm-cells
use gprs-registered-and-connected on A
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
release
user connect emergency=yes
expect SERVICE-REQUEST
integrity ps
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
check T3346=running
user data
expect SERVICE-REQUEST service-type=data
