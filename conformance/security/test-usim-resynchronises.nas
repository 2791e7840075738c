case 24.301 5.4.2.6 c A USIM with the test algorithm is resynchronised, and then authenticated

usim opc=none
use attaching on A
send AUTHENTICATION-REQUEST challenge=stale-sqn
expect AUTHENTICATION-FAILURE cause=21 authentication-failure-parameter=present
use accept-attach
