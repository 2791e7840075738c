case 24.301 5.5.1.2.6 Only the barring of class 10 holds back an emergency attach

variant ordinary-classes barred=0..9
variant emergency-class barred=10
usim remove
cell A barred=$barred serving
power on
user connect emergency=yes
if ordinary-classes
    expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
else
    observe refused connect barred
    observe no establishment
    silence
end
