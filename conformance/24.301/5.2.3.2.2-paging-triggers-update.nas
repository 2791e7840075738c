case 24.301 5.2.3.2.2 While attempting to update, the UE answers paging with an update

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release
check emm=REGISTERED.ATTEMPTING-TO-UPDATE
user data
observe refused data-pending
page
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=1 establishment=mt-access
