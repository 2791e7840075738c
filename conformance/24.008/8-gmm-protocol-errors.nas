case 24.008 8 Faulty messages get GMM STATUS or nothing, and faulty optional IEs are skipped

use gmm-cells rat=geran
use gprs-registered on A
send raw 08                       # 8.2: too short
send raw 181501                   # 10.3.1: the skip indicator is set
send raw 0820                     # a faulty GMM STATUS is not answered
send raw 087f                     # 8.4: unknown
expect GMM-STATUS cause=97
send raw 0803                     # 8.4: only the MS sends it
expect GMM-STATUS cause=97
send ROUTING-AREA-UPDATE-ACCEPT                   # 8.4: no update is under way
expect GMM-STATUS cause=98
send raw 081005f4c000             # 8.5: cut short
expect GMM-STATUS cause=96
send raw 0815010e01aa             # 8.5: comprehension required
expect GMM-STATUS cause=96
send raw 081200002100112233445566778899aabbccddeeff   # 8.7.2: RAND with no key number
expect GMM-STATUS cause=100
send raw 0815013f02aabb           # 8.6.1: an unknown IE
expect GMM:IDENTITY-RESPONSE
send raw 081005f4c000000200f110000101006501aa         # 8.7.1: a DCN-ID of one octet
expect P-TMSI-REALLOCATION-COMPLETE
