case 24.301 5.5.1.2.6 j The fifth failure deletes the GUTI and the keys only once its detach is over

use attaching on A
use secure
repeat 4
    send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pti=99
    expect DETACH-REQUEST header=ciphered
    send DETACH-ACCEPT
    release
    expect ATTACH-REQUEST after 10s
end
send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pti=99
expect DETACH-REQUEST header=ciphered eps-mobile-identity=GUTI-1 ksi=1
expect DETACH-REQUEST after 15s header=ciphered eps-mobile-identity=GUTI-1 ksi=1
send DETACH-ACCEPT
check emm=DEREGISTERED guti=none eps-update-status=not-updated
release
expect ATTACH-REQUEST after 705s header=plain ksi=none eps-mobile-identity=IMSI-1
