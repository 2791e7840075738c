case 23.122 3.1 The home PLMN is never put on the list of forbidden PLMNs

use attaching on A
use secure
1  send ATTACH-REJECT cause=11
   release
   check forbidden-plmns=none usim.forbidden-plmns=none
2  expect ATTACH-REQUEST on A after 2h       # our choice: twice the search period
