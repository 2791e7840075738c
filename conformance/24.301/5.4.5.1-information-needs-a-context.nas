case 24.301 5.4.5.1 EMM INFORMATION with no EMM context is answered with a status

use registered-and-connected
user detach
expect EMM:DETACH-REQUEST
send EMM:DETACH-ACCEPT
send EMM-INFORMATION
expect EMM-STATUS cause=98
