case 24.008 4.7.5.1.5 d A protocol error counts as five failures, and any other cause as one

variant network-failure cause=17 wait=15s
variant protocol-error cause=99 wait=12min
use gmm-cells
use gmm-updating
send ROUTING-AREA-UPDATE-REJECT cause=$cause
release
expect ROUTING-AREA-UPDATE-REQUEST after $wait
