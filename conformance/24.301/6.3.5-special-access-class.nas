case 24.301 6.3.5 and 6.3.6 No back-off holds a UE of access class 11 to 15

vary cause in 26 31

usim access-classes=0,11
use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=$cause back-off-timer-value=10min
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
