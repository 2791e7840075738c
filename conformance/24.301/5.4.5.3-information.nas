case 24.301 5.4.5.3 EMM INFORMATION goes to the user, and gets no answer

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected
send raw 07614680
observe payload information 0x07614680
# Both names, the time zone, the time and the daylight saving time.
send raw 0761430382c1214502814146404762211331832540490101
observe payload information 0x0761430382c1214502814146404762211331832540490101
silence
