case 24.008 4.2.2.2 In ATTEMPTING TO UPDATE a call first triggers an update

variant proceed
variant release
use cs-updating
release failure
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE
user call
expect LOCATION-UPDATING-REQUEST location-updating-type.follow-on-request=1
use cs-secure
if proceed
    send LOCATION-UPDATING-ACCEPT follow-on-proceed=present
    expect CM-SERVICE-REQUEST establishment=none
else
    send LOCATION-UPDATING-ACCEPT
    silence 5s
    release
    expect CM-SERVICE-REQUEST establishment=originating-conversational-call
end
