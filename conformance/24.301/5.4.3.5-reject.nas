case 24.301 5.4.3.5 A command that cannot be accepted leaves the old context in use

variant mac fault=bad-mac cause=24
variant key-set fault=ksi=5 cause=24
variant eia0 fault=algorithms=eea0,eia0 cause=24
variant capabilities fault=replayed-ue-security-capabilities=0x8020 cause=23
vary mode in ps cs-ps

ue mode=$mode
use registered-and-connected
use authentication
1  send SECURITY-MODE-COMMAND imeisv-request=requested $fault
   expect SECURITY-MODE-REJECT cause=$cause header=ciphered count=3 others=absent
2  send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered count=4
