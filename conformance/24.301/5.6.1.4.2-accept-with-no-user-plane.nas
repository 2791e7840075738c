case 24.301 5.6.1.4.2 A SERVICE ACCEPT completes a request for the user plane, and in case m refuses it

vary from in connected idle
ue control-plane-ciot=yes
use attaching
use accept-attach eps-network-feature-support=0x8002
if $from=idle
    release
end
user data
expect CONTROL-PLANE-SERVICE-REQUEST control-plane-service-type.active-flag=1
send SERVICE-ACCEPT
if $from=idle
    observe no refused
else
    observe refused data-pending not-supported
end
check emm=REGISTERED.NORMAL-SERVICE T3417=stopped
silence
