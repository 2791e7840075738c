case 24.301 5.4.3.5 A genuine command that is rejected uses up a COUNT of its own context only

use registered-and-connected
1  send SECURITY-MODE-COMMAND replayed-ue-security-capabilities=0x8020
   expect SECURITY-MODE-REJECT cause=23
2  replay 1
   observe notice discarded replayed
3  use authentication
4  send SECURITY-MODE-COMMAND replayed-ue-security-capabilities=0x8020 count=100
   expect SECURITY-MODE-REJECT cause=23
5  send IDENTITY-REQUEST count=4
   expect IDENTITY-RESPONSE
