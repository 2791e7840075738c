case 24.008 4.5.1.1 Security mode control accepts a further request, except the first after 2G

vary rat in utran geran
use cs-idle rat=$rat
cell U utran lai=LAI-1 suitable
use cs-call
user open sms
expect CM-SERVICE-REQUEST
handover U
if $rat=geran
    integrity cs
    observe no opened
end
integrity cs
observe opened sms
