case 24.301 7.7.2 A faulty conditional IE gets #100

use registered
user data
expect SERVICE-REQUEST
send raw 074e275b
expect EMM-STATUS cause=100
check emm=SERVICE-REQUEST-INITIATED
