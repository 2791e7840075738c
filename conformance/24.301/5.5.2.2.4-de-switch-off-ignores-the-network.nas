case 24.301 5.5.2.2.4 d, e A message that crosses a switch-off detach gets no answer

# After `power off` nothing is left to answer, so the detach is that of a removed USIM.
vary mode in ps cs-ps
vary message in GUTI-REALLOCATION-COMMAND IDENTITY-REQUEST AUTHENTICATION-REQUEST DETACH-REQUEST EMM-INFORMATION
ue mode=$mode
use registered-and-connected
usim remove
use detach-request mode=$mode switch-off=1 header=ciphered
send $message
silence
