case 24.008 4.7.13.4 In mode I, #10 detaches the MS from circuit services too, and #9 leaves MM alone

vary cause in 9 10
use gmm-cells nmo=1
use gprs-registered-and-connected on A ms-identity=TMSI-1
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=$cause
expect ATTACH-REQUEST attach-type=combined-attach
if $cause=10
    check cs-status!=home
else
    check cs-status=home
    release failure
    silence 14s
end
