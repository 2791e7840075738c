case 24.301 4.4.5 With its keys deleted, the UE sends nothing on a connection that was secure

use attaching on A
use secure
send ATTACH-REJECT cause=12
send SECURITY-MODE-COMMAND ksi=1
silence 5s
