case 24.301 7.2 A message with no type is ignored

use registered-and-connected
send raw 07
silence
