case 24.301 5.4.2.3 A slow USIM's answer is sent once, and only on the connection that asked

usim answer-time=2s
use attaching
1  send AUTHENTICATION-REQUEST
   wait 1s
   send AUTHENTICATION-REQUEST challenge=repeated
2  expect AUTHENTICATION-RESPONSE after 1s
   silence 3s
3  send AUTHENTICATION-REQUEST
   release
4  expect ATTACH-REQUEST after 10s
