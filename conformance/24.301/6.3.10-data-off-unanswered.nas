case 24.301 6.3.10 A change of data off that goes unanswered is reported on the next connection

ue data-off=yes
use registered-and-connected on A containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pco=ps-data-off
user data-off no
expect BEARER-RESOURCE-MODIFICATION-REQUEST pco=ps-data-off:0x01
repeat 4
    expect BEARER-RESOURCE-MODIFICATION-REQUEST after 8s
end
silence 1min
release
silence 1min
use service-request
expect BEARER-RESOURCE-MODIFICATION-REQUEST pco=ps-data-off:0x01
