case 24.008 4.7.8.2 An MS with no USIM that has sent no detach answers an identity request

use gmm-cells
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send ATTACH-REJECT cause=5
send GMM:IDENTITY-REQUEST identity-type=imei
expect GMM:IDENTITY-RESPONSE
