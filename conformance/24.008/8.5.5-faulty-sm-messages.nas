case 24.008 8.4 and 8.5.5 SM messages of no known type, out of turn, or with a faulty mandatory IE

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
   send raw 8a7f
   expect SM-STATUS cause=97
   send raw 8a47
   expect SM-STATUS cause=98
   send raw 8a5d
   expect SM-STATUS cause=96
b: send raw 1a44
   expect REQUEST-PDP-CONTEXT-ACTIVATION-REJECT ti-value=1 cause=96
h: send raw 1a5b
   expect REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION-REJECT ti-value=1 cause=96
a: send raw 8a46
   expect DEACTIVATE-PDP-CONTEXT-ACCEPT
   check bearers=none
