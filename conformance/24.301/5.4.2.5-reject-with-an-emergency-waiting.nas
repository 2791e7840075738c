case 24.301 5.4.2.5 An AUTHENTICATION REJECT refuses the emergency connection that was waiting

usim forbidden-plmns=001-02
cells G=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
use secure
use authentication
send AUTHENTICATION-REJECT
observe refused connect
release
silence
