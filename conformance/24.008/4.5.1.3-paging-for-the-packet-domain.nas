case 24.008 4.5.1.3 MM does not answer paging for the packet domain

use cs-idle
page ps IMSI-1
silence
page cs IMSI-1
expect PAGING-RESPONSE
