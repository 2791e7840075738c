case 24.008 4.4.4.6 An accept replaces the equivalent PLMNs, and keeps or deletes the TMSI

usim forbidden-plmns=001-03
use cs-updating
integrity cs
send LOCATION-UPDATING-ACCEPT equivalent-plmns=001-02,001-03
check lai=LAI-3 tmsi=TMSI-1 equivalent-plmns=001-01,001-02
observe release cs after 10s     # T3240 (4.4.4.8)
cells B=off A=serving
expect LOCATION-UPDATING-REQUEST
integrity cs
send LOCATION-UPDATING-ACCEPT mobile-identity=IMSI-1
check lai=LAI-1 tmsi=none equivalent-plmns=none
