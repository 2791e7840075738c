case 24.008 4.2.5.1.2 In A/Gb mode, a request is not repeated during a call

use gmm-cells rat=geran
ue mode=cs-ps
use gprs-registered on A
user detach ps
expect DETACH-REQUEST
use cs-call
silence 20s
user hang-up
release cs
expect DETACH-REQUEST within 15s
