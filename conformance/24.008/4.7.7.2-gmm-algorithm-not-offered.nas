case 24.008 4.7.7.2 An algorithm that the MS did not offer, or has no key for, gets status #95

vary algorithm in gea1 gea2 gea4 gea5
use gmm-cells rat=geran
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=gsm ciphering-algorithm=$algorithm
expect GMM-STATUS cause=95
observe no gprs-ciphering
observe no authenticate
