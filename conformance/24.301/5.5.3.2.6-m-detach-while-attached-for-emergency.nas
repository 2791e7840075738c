case 24.301 5.5.3.2.6 A detach from emergency services follows the update, unless the user takes it back

variant kept
variant withdrawn
usim forbidden-plmns=001-02
cell B plmn=001-02 tac=9
cells G=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
use accept-attach
release
cells G=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
user detach
if withdrawn
    user attach
end
send TRACKING-AREA-UPDATE-ACCEPT
if kept
    expect DETACH-REQUEST
else
    silence
    check eps-status=emergency-only
end
