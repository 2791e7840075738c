case 24.301 5.4.2.7 f An attach that waited for the release is not sent to the false network

use registered
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=10
check T3440=running
repeat 3
    send AUTHENTICATION-REQUEST challenge=bad-mac
    expect AUTHENTICATION-FAILURE
end
observe bar-cell
observe no establishment
silence
