case 24.301 5.5.3.2.6 In WB-S1 mode only the radio layer ends barring, and a barred update is not counted

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
release
refuse barred
user data
observe refused data-pending barred
silence 1min
check emm=REGISTERED.UPDATE-NEEDED
refuse barred
unbar
check emm=REGISTERED.UPDATE-NEEDED T3411=stopped
unbar
expect TRACKING-AREA-UPDATE-REQUEST
