case 24.301 5.3.4 Each accept replaces or deletes the list, less forbidden PLMNs

usim forbidden-plmns=003-101
use registered equivalent-plmns=001-02,003-101
check equivalent-plmns=001-01,001-02
cells A=off G=serving
expect TRACKING-AREA-UPDATE-REQUEST on G
send TRACKING-AREA-UPDATE-ACCEPT
check equivalent-plmns=none
