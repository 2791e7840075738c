# The rest of an update and the release. Only a new GUTI is confirmed (TS 24.301 5.5.3.2.4).
# Fields go to the accept.
param s1 guti=absent ...
param s1 in wb nb
if $s1=nb
    send TRACKING-AREA-UPDATE-ACCEPT guti=$guti eps-network-feature-support.cp-ciot=1 $...
else
    send TRACKING-AREA-UPDATE-ACCEPT guti=$guti $...
end
if $guti!=absent
    expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
    check guti=$guti
end
check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated T3430=stopped
release
