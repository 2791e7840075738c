case 24.301 5.4.3.3 COUNT goes on when a command changes the algorithms, and restarts with new keys

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected
1  send SECURITY-MODE-COMMAND algorithms=eea0,eia2 imeisv-request=requested
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=2 imeisv=IMEISV-1 others=absent
   observe notice null-ciphering
2  send SECURITY-MODE-COMMAND algorithms=eea2,eia2
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=3 others=absent
# The sequence number has eight bits, so these carry into the overflow counter.
3  for count in 4..260
       send IDENTITY-REQUEST
       expect IDENTITY-RESPONSE header=ciphered count=$count
   end
4  send AUTHENTICATION-REQUEST
   expect AUTHENTICATION-RESPONSE header=ciphered count=261 others=absent
   send SECURITY-MODE-COMMAND imeisv-request=requested
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0 imeisv=IMEISV-1 others=absent
5  send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered count=1 mobile-identity=IMSI-1 others=absent
