case 24.008 4.7.7.6.1 The cell that GMM has found false is barred for MM too

vary rat in utran geran
use gmm-cells rat=$rat nmo=1
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
expect AUTHENTICATION-AND-CIPHERING-FAILURE
observe bar-cell after 20s
observe no establishment
silence
