case 24.301 5.6.1.4.1 An emergency call has its own service type and cause

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user open emergency-call
expect EXTENDED-SERVICE-REQUEST service-type=mobile-originating-cs-fallback-emergency-call establishment=emergency-call
