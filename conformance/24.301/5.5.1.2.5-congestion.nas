case 24.301 5.5.1.2.5 T3346 has the value of a protected reject

use attaching
use secure
send raw 0744165f015f
release
expect ATTACH-REQUEST after 186min
