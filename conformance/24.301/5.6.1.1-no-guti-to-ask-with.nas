case 24.301 5.6.1.1 A UE that was given no GUTI uses its connection, and from idle must attach again

use registered-and-connected guti=absent
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=31
release
user data
expect ATTACH-REQUEST eps-mobile-identity=IMSI-1
