case 24.301 5.6.1.6 The service gap refuses signalling, but not an emergency

ue service-gap-control=yes
use registered t3447=10min
user connect ims
observe refused connect back-off t3447
if built emergency
    user connect emergency=yes
    expect SERVICE-REQUEST establishment=emergency-call
end
