case 24.008 4.3.2.6.1 A request that waited for the release is not sent to the false network

use cs-idle
page cs TMSI-1
expect PAGING-RESPONSE
user call
repeat 3
    send MM:AUTHENTICATION-REQUEST challenge=bad-mac
    expect MM:AUTHENTICATION-FAILURE
end
observe bar-cell
observe no establishment
observe refused open call barred
silence
