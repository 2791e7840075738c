case 24.008 4.2.5.1.4 ATTEMPTING-TO-UPDATE sends no data and answers no paging

use gmm-cells
use gmm-updating
release failure
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE
user data
observe refused data-pending not-updated
page
expect ROUTING-AREA-UPDATE-REQUEST after 15s
