case 24.008 4.7.4.1.4 a An unanswered IMSI detach does not end the connection that carries data

use gmm-cells nmo=1
use gprs-registered on A
use gmm-activate
bearers
user detach cs
expect DETACH-REQUEST detach-type=imsi-detach
repeat 4
    expect DETACH-REQUEST after 15s
end
silence 15s
check gmm=REGISTERED.NORMAL-SERVICE ps-connected=yes
