case 24.301 5.5.2.2.4 e A plain request that crosses the detach of a removed USIM gets no answer

vary message in IDENTITY-REQUEST AUTHENTICATION-REQUEST
use attaching
usim remove
expect DETACH-REQUEST detach-type.switch-off=1
send $message plain
silence
