case 24.008 4.7.5.1 An MS that sends no usage setting (9.4.14.16) makes no update when it changes

use gmm-cells
use gprs-registered on A
last ATTACH-REQUEST voice-domain-preference=absent
user usage yes
silence
