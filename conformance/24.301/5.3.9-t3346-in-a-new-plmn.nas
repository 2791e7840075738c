case 24.301 5.3.9 T3346 holds in an equivalent PLMN, and stops in another

use registered equivalent-plmns=001-02
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=30min
release
cells A=off G=serving
silence
check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated
cells G=off I=serving
expect TRACKING-AREA-UPDATE-REQUEST on I within 5min
check T3346=stopped
