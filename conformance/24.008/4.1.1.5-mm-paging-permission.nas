case 24.008 4.1.1.5 After the radio layer has barred a call, it still gets to judge a paging response

use cs-idle
refuse barred
user call
observe refused open call barred
page cs TMSI-1
expect PAGING-RESPONSE
