case 24.301 5.6.1.6 Under T3346 only a voice centric UE takes its call to 3G

vary voice in yes no
cell U utran rai=RAI-1
ue mode=cs-ps voice-centric=$voice
use registered
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
release
cells U=suitable
user call
if $voice=no
    observe refused open call back-off t3346
else
    expect CM-SERVICE-REQUEST on U
end
