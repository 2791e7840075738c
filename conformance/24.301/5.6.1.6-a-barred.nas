case 24.301 5.6.1.6 Barring refuses data, but not the answer to paging

use registered
cell A barred=0..9
user data
observe refused data-pending barred
page
expect SERVICE-REQUEST establishment=mt-access
