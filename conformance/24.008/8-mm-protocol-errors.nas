case 24.008 8 MM answers faulty messages with MM STATUS, and carries on

use cs-updating rat=geran
send raw 05                  # 8.2
send raw 151801              # 10.3.1
send MM-STATUS cause=98      # 4.6
send raw 053f                # 8.4
expect MM-STATUS cause=97
send CM-SERVICE-ACCEPT       # 8.4
expect MM-STATUS cause=98
send raw 050200f1            # 8.5
expect MM-STATUS cause=96
send LOCATION-UPDATING-ACCEPT append=0e01aa
expect MM-STATUS cause=96
check mm=LOCATION-UPDATING-INITIATED
send LOCATION-UPDATING-ACCEPT mobile-identity=TMSI-2 append=7f02aabb1705f400000003   # 8.6
expect TMSI-REALLOCATION-COMPLETE
check tmsi=TMSI-2
