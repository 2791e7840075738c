case 24.008 9.2 Each MM uplink has the IEs that its clause asks for, and no other

vary rat in utran geran
use cs-idle rat=$rat

user call
expect CM-SERVICE-REQUEST cm-service-type=1 cksn=1 mobile-identity=TMSI-1 others=absent
send MM:AUTHENTICATION-REQUEST challenge=bad-mac
expect MM:AUTHENTICATION-FAILURE cause=20 others=absent
send MM:AUTHENTICATION-REQUEST challenge=stale-sqn
expect MM:AUTHENTICATION-FAILURE cause=21 authentication-failure-parameter=present others=absent
send MM:AUTHENTICATION-REQUEST cksn=4
expect MM:AUTHENTICATION-RESPONSE authentication-response-parameter-extension=present others=absent
integrity cs
send MM:IDENTITY-REQUEST identity-type=imsi
expect MM:IDENTITY-RESPONSE mobile-identity=IMSI-1 others=absent
send TMSI-REALLOCATION-COMMAND lai=LAI-1 mobile-identity=TMSI-2
expect TMSI-REALLOCATION-COMPLETE others=absent

user allow-reestablishment yes
release failure
expect CM-RE-ESTABLISHMENT-REQUEST cksn=4 mobile-identity=TMSI-2 lai=LAI-1 others=absent
integrity cs
user hang-up
release

page cs
expect PAGING-RESPONSE cksn=4 mobile-identity=TMSI-2 others=absent
release

power off
expect IMSI-DETACH-INDICATION mobile-identity=TMSI-2 others=absent
