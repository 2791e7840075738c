case 24.301 5.5.1.3.6 The detach that aborts an attach is combined only if the attach was

variant normal mode=ps type=eps-detach
variant combined mode=cs-ps type=combined-eps-imsi-detach
ue mode=$mode
use attaching
user detach
expect DETACH-REQUEST detach-type=$type
