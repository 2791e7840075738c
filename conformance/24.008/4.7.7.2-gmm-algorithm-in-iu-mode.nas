case 24.008 4.7.7.2 In Iu mode the GPRS algorithm is not taken into use, whichever it is

vary algorithm in gea1 0
use gmm-cells
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST ciphering-algorithm=$algorithm
expect AUTHENTICATION-AND-CIPHERING-RESPONSE
observe no gprs-ciphering
observe no notice null-ciphering
