case 24.301 5.4.5.3 EMM INFORMATION goes to the user, and gets no answer

use registered-and-connected
send raw 07614680
observe payload information 0x07614680
silence
