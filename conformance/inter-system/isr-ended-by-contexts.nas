case inter-system A PDP context that the MME has not seen ends ISR (TS 24.008 6.3)

use isr-active
user connect second
expect GMM:SERVICE-REQUEST
integrity ps
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=mapped eps-bearer-context-status=5,6
