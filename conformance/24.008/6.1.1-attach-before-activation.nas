case 24.008 6.1.1 A request made during the attach waits for it

cell A geran rai=RAI-1
use gprs-attaching on A
user connect iot
silence 5s
use gprs-accept-attach
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=iot
