case 24.008 4.4.4.7 Cause #11 forbids the PLMN, across switch-off

use cs-updating on V
integrity cs
send LOCATION-UPDATING-REJECT cause=11
release
check usim.forbidden-plmns=002-01 cs-update-status=roaming-not-allowed tmsi=none
cells V=off W=serving
power off
power on
silence 1h
cells A=suitable
expect LOCATION-UPDATING-REQUEST on A within 10min mobile-identity=IMSI-1 lai.lac=0xfffe
