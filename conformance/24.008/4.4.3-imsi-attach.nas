case 24.008 4.4.3 Switch-on brings an IMSI attach only in the stored area, and only with ATT

vary att in yes no
usim lai=LAI-1 tmsi=TMSI-1 cs-update-status=updated
use cs-cells att=$att
cells A=serving
power on
if $att=yes
    expect LOCATION-UPDATING-REQUEST location-updating-type=imsi-attach mobile-identity=TMSI-1
else
    silence
    check mm=MM-IDLE.NORMAL-SERVICE cs-status=home
end
power off
cells A=off B=serving
power on
expect LOCATION-UPDATING-REQUEST on B location-updating-type=normal
