case deep sleep The forbidden areas, the attempt counter and T3411 outlast a sleep

use attaching
1  use secure
   send ATTACH-REJECT cause=15
   together
       release
       cells B=suitable
   end
   expect ATTACH-REQUEST on B
repeat 4
    release
    power suspend
    wait 4s
    power resume
    expect ATTACH-REQUEST on B after 6s
end
2  release
   check T3402=running forbidden-tas-for-roaming=001-01:1
