case 24.301 5.6.1.6 After the radio has barred data, an SMS still asks, with its own call type

ue mode=cs-ps
use registered
refuse barred
user data
observe refused data-pending barred
user open sms
observe establishment granted mo-data originating-sms
expect SERVICE-REQUEST
