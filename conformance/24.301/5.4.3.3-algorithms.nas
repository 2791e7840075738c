case 24.301 5.4.3.3 A command changes the algorithms of the current context, and COUNT goes on

use registered-and-connected
1  send SECURITY-MODE-COMMAND algorithms=eea0,eia2 imeisv-request=requested
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=2 imeisv=IMEISV-1
   observe notice null-ciphering
2  send SECURITY-MODE-COMMAND algorithms=eea2,eia2
   expect SECURITY-MODE-COMPLETE count=3 imeisv=absent
3  send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered count=4
