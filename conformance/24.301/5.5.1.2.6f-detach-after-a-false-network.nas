case 24.301 5.5.1.2.6 f With the only cell barred, a detach ends the attach with no signalling

use attaching on A
1  send AUTHENTICATION-REQUEST challenge=bad-mac
2  expect AUTHENTICATION-FAILURE cause=20
3  observe bar-cell after 20s           # T3418
4  user detach
   observe no establishment
   check emm=DEREGISTERED connected=no T3410=stopped T3421=stopped
5  cells B=serving
   user attach
6  expect ATTACH-REQUEST on B establishment=mo-signalling
