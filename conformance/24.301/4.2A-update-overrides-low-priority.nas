case 24.301 4.2A With a connection of normal priority, an update is not of low priority and has no EAB

vary mode in ps cs-ps
vary s1 in wb nb
usim low-priority=yes dual-priority=yes extended-access-barring=yes
use s1-ue mode=$mode s1=$s1
cells A=serving
power on
use s1-attach-request mode=$mode s1=$s1 device-properties.low-priority=1
use s1-accept-attach s1=$s1

1  cells A=off B=serving
   observe establishment granted delay-tolerant originating-signalling eab
   use s1-update-request on B mode=$mode s1=$s1 device-properties.low-priority=1
   release extended-wait=10min
   check T3346=10min emm=REGISTERED.ATTEMPTING-TO-UPDATE
2  user connect first
   observe refused connect back-off t3346
   silence 1min
# 5.5.3.2.6 l: the wait was given to a request of low priority, so one of normal priority passes it.
3  user connect second normal-priority=yes
   observe establishment granted mo-signalling originating-signalling
   observe no establishment eab
   if $s1=wb
       use update-request on B mode=$mode active=1 device-properties.low-priority=0
       send TRACKING-AREA-UPDATE-ACCEPT
   else
       use s1-update-request on B mode=$mode s1=nb signalling-active=1 device-properties.low-priority=0
       send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support.cp-ciot=1
   end
   expect PDN-CONNECTIVITY-REQUEST apn=second device-properties.low-priority=0
   bearers
   send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
   expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
   release
4  cells B=off C=serving
   observe no establishment eab
   use s1-update-request on C mode=$mode s1=$s1 tai=TAI-2 bearers=5,6 establishment=mo-signalling
       device-properties.low-priority=0
# The override ends with that connection.
   use s1-accept-update s1=$s1 eps-bearer-context-status=5
5  silence 10min
   cells C=off A=serving
   observe establishment granted delay-tolerant originating-signalling eab
   use s1-update-request on A mode=$mode s1=$s1 tai=TAI-3 device-properties.low-priority=1
