case 24.008 4.7.3.1.4 After #11 or #14 the MS goes to another PLMN, and stays away

vary cause in 11 14
use gmm-cells
use gprs-attaching on D
use gprs-secure
send ATTACH-REJECT cause=$cause
release
silence 2h
cells A=suitable
expect ATTACH-REQUEST on A within 1h mobile-identity=IMSI-1
