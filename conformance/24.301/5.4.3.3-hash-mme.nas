case 24.301 5.4.3.3 The request is replayed only if HashMME differs

use attaching
use authentication
1  send SECURITY-MODE-COMMAND
   expect SECURITY-MODE-COMPLETE replayed-nas-message-container=absent
2  send SECURITY-MODE-COMMAND hash-mme=0x0102030405060708
   expect SECURITY-MODE-COMPLETE containing ATTACH-REQUEST eps-mobile-identity=IMSI-1
