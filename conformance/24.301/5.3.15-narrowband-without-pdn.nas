case 24.301 5.3.15 With SMS only and no PDN connection, an NB-S1 UE updates, is paged and attaches again

vary mode in ps cs-ps
use s1-ue mode=$mode s1=nb sms-only=yes
ue attach-without-pdn=yes
let options=sms-only,preferred-ciot:control-plane
cells A=serving
power on

# 5.5.1.2.2, 5.5.3.2.2: neither request is combined.
1  use attach-request mode=$mode type=eps-attach voice=absent additional-update-type=$options
       containing ESM-DUMMY-MESSAGE
   use accept-attach eps-network-feature-support=0xc0 additional-update-result=sms-only
   release
2  cells A=off B=serving
   use update-request mode=$mode type=ta-updating voice=absent tmsi=none bearers=none
       additional-update-type=$options
   send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=0xc0 additional-update-result=sms-only
       t3412=6min
   release
3  use update-request mode=$mode type=periodic-updating voice=absent tai=TAI-2 tmsi=none bearers=none
       after 6min
   send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=0xc0
   release
   user open sms
   observe opened sms
4  user send hex=0901020601
   expect CONTROL-PLANE-SERVICE-REQUEST header=partly-ciphered establishment=mo-data ksi=1
       control-plane-service-type=mobile-originating-request nas-message-container=0x0901020601
       eps-bearer-context-status=none|absent others=absent
   send SERVICE-ACCEPT
   user close sms
   release
5  page ps GUTI-1
   expect CONTROL-PLANE-SERVICE-REQUEST header=integrity establishment=mt-access ksi=1
       control-plane-service-type=mobile-terminating-request eps-bearer-context-status=none|absent
       others=absent
   send SERVICE-REJECT cause=10
   release
6  use attach-request on B mode=$mode type=eps-attach voice=absent id=GUTI-1 ksi=1 tai=TAI-2
       additional-update-type=$options containing ESM-DUMMY-MESSAGE
