case 24.008 4.7.7.5 An authentication reject shows as an invalid USIM, and not as cause #3

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
send AUTHENTICATION-AND-CIPHERING-REJECT
observe refused connect usim-invalid
check gprs-status=denied gprs-reason=usim-invalid gprs-cause=none
