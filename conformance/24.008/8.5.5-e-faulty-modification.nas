case 24.008 8.5.5 e A modification with a faulty mandatory IE is rejected with cause #96

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
send raw 8a4801
expect MODIFY-PDP-CONTEXT-REJECT ti-value=0 cause=96
check bearers=5
