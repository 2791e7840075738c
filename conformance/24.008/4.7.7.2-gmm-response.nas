case 24.008 4.7.7.2 The response has the reference and the IMEISV, and a repeated challenge skips the USIM

use gmm-cells
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST ac-reference-number=9 imeisv-request=requested
expect AUTHENTICATION-AND-CIPHERING-RESPONSE ac-reference-number=9 imeisv=IMEISV-1
check T3316=30s ps-keys=agreed
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=repeated ac-reference-number=10
observe no authenticate
expect AUTHENTICATION-AND-CIPHERING-RESPONSE ac-reference-number=10 imeisv=absent
integrity ps
check T3316=stopped
