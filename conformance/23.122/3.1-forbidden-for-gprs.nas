case 23.122 3.1 A PLMN forbidden for EPS services is avoided until switch-off

cells J=suitable
use attaching on I
use secure
1  send ATTACH-REJECT cause=14
   release
   check forbidden-plmns-for-gprs=002-101 forbidden-plmns=none
2  expect ATTACH-REQUEST on J
3  power off
   if expect DETACH-REQUEST
   end
   cells J=off
   power on
   expect ATTACH-REQUEST on I
