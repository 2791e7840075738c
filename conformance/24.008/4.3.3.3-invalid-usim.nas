case 24.008 4.3.3.3 a A USIM that counts as invalid gives no identity

use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=3
release
user open emergency-call
expect CM-SERVICE-REQUEST
send raw 051801
expect raw 05590100
