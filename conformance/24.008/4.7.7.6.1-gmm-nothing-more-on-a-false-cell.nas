case 24.008 4.7.7.6.1 A request that waited for the release is not sent to the false network

use gmm-cells
use gprs-registered-and-connected on A attach-result=gprs-only,no-follow-on-proceed
check T3340=running
user connect internet
repeat 3
    send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
    expect AUTHENTICATION-AND-CIPHERING-FAILURE
end
observe bar-cell
observe no establishment
silence
