case 24.008 4.7.9.1.1 In A/Gb mode any LLC frame answers the paging

use gmm-cells rat=geran
use gprs-registered on A
wait 1min
page
observe llc-frame false
check T3314=44s
