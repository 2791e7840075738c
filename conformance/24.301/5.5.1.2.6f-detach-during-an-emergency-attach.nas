case 24.301 5.5.1.2.6 f A detach ends the emergency request too, so later requests are served

ue auto-attach=no
cells A=serving
power on
1  user connect emergency=yes
2  expect ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST
3  user detach
   observe refused connect detached
4  expect DETACH-REQUEST
5  send DETACH-ACCEPT
   release
6  user attach
7  expect ATTACH-REQUEST
   use accept-attach
8  user connect ims
9  expect PDN-CONNECTIVITY-REQUEST apn=ims
