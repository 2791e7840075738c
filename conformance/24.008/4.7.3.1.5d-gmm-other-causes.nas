case 24.008 4.7.3.1.5 d A protocol error counts as five failures, and any other cause as one

variant network-failure cause=17 wait=15s
variant protocol-error cause=96 wait=12min
use gmm-cells
use gprs-attaching on A
send ATTACH-REJECT cause=$cause
release
expect ATTACH-REQUEST after $wait
