case 24.008 4.7.7.2 In A/Gb mode the request, with or without a challenge, sets LLC's algorithm

use gmm-cells rat=geran
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=gsm ciphering-algorithm=gea3
observe gprs-ciphering
expect AUTHENTICATION-AND-CIPHERING-RESPONSE authentication-response-parameter-extension=absent
send raw 08120050
observe notice null-ciphering
expect raw 081305
