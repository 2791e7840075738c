case 24.301 5.4.4.5 A lost IDENTITY RESPONSE starts the request again, or an update

use registered
user data
expect SERVICE-REQUEST
send IDENTITY-REQUEST
expect IDENTITY-RESPONSE
undelivered
expect SERVICE-REQUEST
send IDENTITY-REQUEST
expect IDENTITY-RESPONSE
cells B=suitable
handover B undelivered
expect TRACKING-AREA-UPDATE-REQUEST on B eps-update-type.active-flag=1
