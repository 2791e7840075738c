case 24.008 4.7.13 Follow-on is asked for only in Iu mode, and only for something that waits

variant utran rat=utran follow-on=1
variant geran rat=geran follow-on=0
use gmm-cells rat=$rat
use gprs-attaching on A attach-type.follow-on-request=0
user open sms
expect ATTACH-REQUEST after 15s attach-type.follow-on-request=${follow-on}
